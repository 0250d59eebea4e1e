# The caps are those of POSIX, and a sanitizer's own memory would pass them.
if(LINUX AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    add_test(NAME test_limits
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_limits.py $<TARGET_FILE:tunnelqra-cli>)
endif()
