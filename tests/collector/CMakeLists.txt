# model.c, once for each size of heap. The last is large enough for minor collections on schedule.
foreach(shape "2000;500;1000" "30000;300;1000" "400000;500;150" "6000000;20;300")
  list(POP_FRONT shape heap seeds steps)
  add_executable(collector-model-${heap} model.c)
  target_compile_definitions(collector-model-${heap} PRIVATE
    HEAP=${heap} SEEDS=${seeds} STEPS=${steps})
  set_target_properties(collector-model-${heap} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  # Standard error has only the many messages of running out of memory.
  add_test(NAME collector/model:${heap}
    COMMAND sh -c "\"$0\" 2>/dev/null" $<TARGET_FILE:collector-model-${heap}>)
endforeach()
