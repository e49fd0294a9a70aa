// Where an answer is written, which may have a line for each of millions of arcs.
#pragma once

#include <fmt/format.h>

#include <charconv>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

namespace cyclebench {

/// Collects text, and passes it on to a file in large pieces. Without a file it keeps it all.
class Output {
 public:
  explicit Output(std::FILE* file = nullptr) : file_(file) {}
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output() { flush(); }

  template <class... Values>
  void print(fmt::format_string<Values...> format, Values&&... values) {
    *this << fmt::format(format, std::forward<Values>(values)...);
  }

  /// These two are far faster than `print`.
  [[gnu::always_inline]] Output& operator<<(std::string_view text) {
    std::memcpy(room_for(text.size()), text.data(), text.size());
    used_ += text.size();
    return *this;
  }
  [[gnu::always_inline]] Output& operator<<(unsigned number) {
    char* const start = room_for(10);
    used_ += std::to_chars(start, start + 10, number).ptr - start;
    return *this;
  }

  std::string kept() const { return text_.substr(0, used_); }

 private:
  [[gnu::always_inline]] char* room_for(std::size_t bytes) {
    if (text_.size() - used_ < bytes) make_room(bytes);
    return text_.data() + used_;
  }

  void make_room(std::size_t bytes) {
    flush();
    if (text_.size() - used_ < bytes) text_.resize(2 * (used_ + bytes));
  }

  void flush() {
    if (file_ != nullptr) std::fwrite(text_.data(), 1, std::exchange(used_, 0), file_);
  }

  std::FILE* file_;
  std::string text_ = std::string(1 << 16, ' ');
  std::size_t used_ = 0;
};

}  // namespace cyclebench
