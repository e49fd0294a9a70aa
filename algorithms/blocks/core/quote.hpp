// Text from a user, made fit for a message.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cyclebench {

bool is_utf8(std::string_view text);

/// With control characters spelled out as \xNN, so that they act on no terminal and break no line.
/// If the text is not UTF-8, its other bytes are spelled out too.
std::string printable(std::string_view text);

/// Printable, in quotation marks, and cut short.
std::string quote(std::string_view text);

/// What to say after a word that is none of the choices: the nearest if one is near, else a list.
std::string suggestion(std::string_view word, const std::vector<std::string>& choices);

}  // namespace cyclebench
