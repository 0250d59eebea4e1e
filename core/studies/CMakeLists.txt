set(sources
    alarp.cpp
    appraisal.cpp
    bench.cpp
    closure.cpp
    comparison.cpp
    design_search.cpp
    directive.cpp
    fan_chance.cpp
    fan_formula.cpp
    fan_sizing.cpp
    hourly_risk.cpp
    pareto_search.cpp
    sensitivity.cpp
    sobol_indices.cpp
    study.cpp
    variation.cpp
    works_traffic.cpp
)
target_sources(tqra_core PRIVATE ${sources})
set_source_files_properties(${sources} TARGET_DIRECTORY tqra_core PROPERTIES COMPILE_OPTIONS "${TQRA_LIGHT_OPTIMISATION}")
