if(UNIX)
    add_test(NAME test_docs
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_docs.py $<TARGET_FILE_DIR:tunnelqra-cli>)
endif()
