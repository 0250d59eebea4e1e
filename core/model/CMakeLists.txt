target_sources(tqra_core PRIVATE
    criterion.cpp
    curve.cpp
    fire.cpp
    frequency.cpp
    project.cpp
    safety.cpp
    traffic.cpp
    tunnel.cpp
)
