// Text from a user, made fit for an error message.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cyclebench {

/// In quotation marks, cut short, and with control characters escaped.
std::string quote(std::string_view text);

/// What to say after a word that is none of the choices: the nearest if one is near, else all.
std::string suggestion(std::string_view word, const std::vector<std::string>& choices);

}  // namespace cyclebench
