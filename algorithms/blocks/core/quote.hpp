// Text from a user, made fit for an error message.
#pragma once

#include <string>
#include <string_view>

namespace cyclebench {

/// In quotation marks, cut short, and with control characters escaped.
std::string quote(std::string_view text);

}  // namespace cyclebench
