set(descriptions
    schema.cpp
    schema_builder.cpp
    schema_data.cpp
    schema_egress.cpp
    schema_fire.cpp
    schema_risk.cpp
    schema_studies.cpp
    schema_traffic.cpp
    schema_tunnel.cpp
)
target_sources(tqra_core PRIVATE
    ${descriptions}
    criterion.cpp
    curve.cpp
    diagnostic.cpp
    distribution.cpp
    fire.cpp
    frequency.cpp
    message.cpp
    project.cpp
    safety.cpp
    studies.cpp
    traffic.cpp
    tunnel.cpp
    validation.cpp
    validation_inputs.cpp
    validation_size.cpp
    validation_trees.cpp
    version.cpp
)
set_source_files_properties(version.cpp TARGET_DIRECTORY tqra_core PROPERTIES COMPILE_DEFINITIONS
    TQRA_VERSION="${PROJECT_VERSION}")
set_source_files_properties(${descriptions} TARGET_DIRECTORY tqra_core PROPERTIES COMPILE_OPTIONS "${TQRA_LIGHT_OPTIMISATION}")
