# Run at every build, so that the recorded commit is never stale. The output changes only with it.
execute_process(COMMAND git describe --always --dirty --abbrev=12
  WORKING_DIRECTORY ${source} OUTPUT_VARIABLE commit RESULT_VARIABLE failed
  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(failed)
  set(commit unknown)
endif()
configure_file(${source}/harness/system/build_info.cpp.in ${output} @ONLY)
