set(sources
    cell_values.cpp
    cfd_import.cpp
    columns.cpp
    comparison.cpp
    device_layout.cpp
    fds_input.cpp
    files.cpp
    imports.cpp
    input_reference.cpp
    json_text.cpp
    options.cpp
    project_file.cpp
    project_json.cpp
    provenance.cpp
    recording.cpp
    result_json.cpp
    shard_file.cpp
    study_json.cpp
    table.cpp
    traffic_counts.cpp
    traffic_profile.cpp
    workbook_reader.cpp
)
target_sources(tqra_core PRIVATE ${sources})
set_source_files_properties(${sources} TARGET_DIRECTORY tqra_core PROPERTIES COMPILE_OPTIONS "${TQRA_LIGHT_OPTIMISATION}")
