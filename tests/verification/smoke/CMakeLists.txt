tqra_add_test(test_air_flow cases.cpp)
tqra_add_test(test_smoke_physics cases.cpp)
tqra_add_test(test_smoke_numerics cases.cpp)
