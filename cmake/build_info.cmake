# Run at every build, so that the recorded commit and the hashes of the code are never stale.
cmake_minimum_required(VERSION 3.25)
execute_process(COMMAND git describe --always --dirty --abbrev=12
  WORKING_DIRECTORY ${source} OUTPUT_VARIABLE commit RESULT_VARIABLE failed
  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(failed)
  set(commit unknown)
endif()

file(STRINGS ${objects} paths ENCODING UTF-8)
list(FILTER paths INCLUDE REGEX "\\.o$")  # Not the precompiled headers, which differ each time.
list(SORT paths)
foreach(path IN LISTS paths)
  cmake_path(NORMAL_PATH path)
  file(SHA256 ${path} hash)
  if(path MATCHES "/cyclebench\\.dir/((mean|ratio|min_cycle|credit|negative_cycles)/.*)\\.o$")
    string(APPEND plugins "${hash} ${CMAKE_MATCH_1}\n")
  else()
    string(APPEND frame ${hash})
  endif()
endforeach()
string(SHA256 frame "${frame}")
string(SUBSTRING ${frame} 0 16 frame)
configure_file(${source}/harness/system/build_info.cpp.in ${output} @ONLY)
