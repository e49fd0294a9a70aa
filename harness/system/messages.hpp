// Named texts that one process sends to another.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace cyclebench {

using Message = std::map<std::string, std::string>;

/// Through a pipe or a socket. False if nobody listens.
bool send_message(int descriptor, const Message& message);

/// Removes the first message from the bytes received so far, if all of it has come.
std::optional<Message> take_message(std::string& received);

/// Waits for the next message. None at the end of the stream.
std::optional<Message> await_message(int descriptor, std::string& received);

/// Appends what is ready. False at the end of the stream.
bool read_some(int descriptor, std::string& text);

}  // namespace cyclebench
