tqra_add_test(test_format)
