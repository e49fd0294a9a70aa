// libFuzzer's entry: any bytes must give a graph or a clean refusal.
#include <cstdint>
#include <string>

#include "datasets/formats/read.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  try {
    cyclebench::parse_graph("input", std::string(bytes, bytes + size));
  } catch (const cyclebench::InvalidInput&) {
  } catch (const cyclebench::Unsupported&) {
  }
  return 0;
}
