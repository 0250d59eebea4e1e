foreach(name test_smoke_scores test_real_record)
    add_test(NAME ${name}
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}.py $<TARGET_FILE:tunnelqra-cli>)
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(TBB REQUIRED)
add_executable(fit_constants fit/evidence.cpp fit/main.cpp fit/misfit.cpp fit/unknowns.cpp)
tqra_configure_target(fit_constants)
target_link_libraries(fit_constants PRIVATE tqra_core Eigen3::Eigen TBB::tbb)
