#include "harness/system/messages.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <string_view>

namespace cyclebench {
namespace {

// A text travels as its length and its bytes. A message is one text, made of those of its entries.
void put_text(std::string& bytes, std::string_view text) {
  const std::size_t length = text.size();
  bytes.append(reinterpret_cast<const char*>(&length), sizeof length).append(text);
}

std::optional<std::string_view> take_text(std::string_view& bytes) {
  std::size_t length = 0;
  if (bytes.size() < sizeof length) return std::nullopt;
  std::memcpy(&length, bytes.data(), sizeof length);
  if (bytes.size() - sizeof length < length) return std::nullopt;
  const std::string_view text = bytes.substr(sizeof length, length);
  bytes.remove_prefix(sizeof length + length);
  return text;
}

}  // namespace

bool send_message(int descriptor, const Message& message) {
  std::string entries;
  for (const auto& [key, value] : message) {
    put_text(entries, key);
    put_text(entries, value);
  }
  std::string bytes;
  put_text(bytes, entries);
  for (std::string_view rest = bytes; !rest.empty();) {
    ssize_t sent = send(descriptor, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno == ENOTSOCK) sent = write(descriptor, rest.data(), rest.size());
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) rest.remove_prefix(sent);
  }
  return true;
}

std::optional<Message> take_message(std::string& received) {
  std::string_view rest = received;
  std::optional<std::string_view> entries = take_text(rest);
  if (!entries) return std::nullopt;
  Message message;
  while (const auto key = take_text(*entries))
    message.emplace(*key, take_text(*entries).value_or(""));
  received.erase(0, received.size() - rest.size());
  return message;
}

std::optional<Message> await_message(int descriptor, std::string& received) {
  std::optional<Message> message;
  while (!(message = take_message(received)) && read_some(descriptor, received)) {
  }
  return message;
}

bool read_some(int descriptor, std::string& text) {
  std::array<char, 1 << 16> block;
  const ssize_t got = read(descriptor, block.data(), block.size());
  if (got > 0) text.append(block.data(), got);
  return got > 0 || (got < 0 && errno == EINTR);
}

}  // namespace cyclebench
