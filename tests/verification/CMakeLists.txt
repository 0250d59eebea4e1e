tqra_add_test(test_egress)
tqra_add_test(test_frequencies)
tqra_add_test(test_queues)
tqra_add_test(test_statistics)
