target_sources(tqra_core PRIVATE
    demand.cpp
    lanes.cpp
    queue.cpp
    vehicle_bands.cpp
)
