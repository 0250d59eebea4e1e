add_test(NAME test_smoke_scores
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_smoke_scores.py $<TARGET_FILE:tunnelqra-cli>)
set_tests_properties(test_smoke_scores PROPERTIES SKIP_RETURN_CODE 77)
