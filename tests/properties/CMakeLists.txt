find_package(rapidcheck REQUIRED)

tqra_add_test(test_properties random_projects.cpp)
target_link_libraries(test_properties PRIVATE rapidcheck)
set_tests_properties(test_properties PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=50")
tqra_add_test(test_orderings)
