target_sources(tqra_core PRIVATE
    dose.cpp
    evacuation.cpp
    exposure.cpp
    population.cpp
    routes.cpp
    trace.cpp
)
