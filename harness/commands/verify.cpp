#include <fmt/format.h>

#include "datasets/formats/text/text.hpp"
#include "harness/answers/claims.hpp"
#include "harness/commands/inputs.hpp"

namespace cyclebench {

int verify_command(const Arguments& arguments) {
  verify_claims(
      arguments.answer, decode(arguments.answer, read_bytes(arguments.answer)),
      [&](Problem problem) { return load_instance(arguments, problem == Problem::ratio); });
  fmt::print("the answer is correct\n");
  return 0;
}

}  // namespace cyclebench
