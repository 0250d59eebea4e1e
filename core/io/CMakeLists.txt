set(sources
    files.cpp
    input_reference.cpp
    json_text.cpp
    options.cpp
    project_file.cpp
    project_json.cpp
    provenance.cpp
    result_json.cpp
    shard_file.cpp
    study_json.cpp
    table.cpp
)
target_sources(tqra_core PRIVATE ${sources})
set_source_files_properties(${sources} TARGET_DIRECTORY tqra_core PROPERTIES COMPILE_OPTIONS "${TQRA_LIGHT_OPTIMISATION}")
