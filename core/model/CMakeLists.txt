target_sources(tqra_core PRIVATE
    curve.cpp
    fire.cpp
    tunnel.cpp
)
