#include "algorithms/blocks/core/quote.hpp"

#include <algorithm>
#include <cctype>
#include <cstdint>

namespace cyclebench {
namespace {

/// Letters added, dropped, changed or swapped. Case does not count.
std::size_t edits(std::string_view x, std::string_view y) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return std::tolower(static_cast<unsigned char>(x[i - 1])) ==
           std::tolower(static_cast<unsigned char>(y[j - 1]));
  };
  std::vector<std::vector<std::size_t>> d(x.size() + 1, std::vector<std::size_t>(y.size() + 1));
  for (std::size_t i = 0; i <= x.size(); ++i) {
    for (std::size_t j = 0; j <= y.size(); ++j) {
      d[i][j] = i == 0 || j == 0 ? i + j
                                 : std::min({d[i - 1][j] + 1, d[i][j - 1] + 1,
                                             d[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d.back().back();
}

}  // namespace

std::string suggestion(std::string_view word, const std::vector<std::string>& choices) {
  word = word.substr(0, 100);
  std::size_t fewest = 1 + (word.size() + 1) / 3;
  std::string nearest;
  std::string all = "choose from:";
  std::size_t unlisted = 0;
  for (const std::string& choice : choices) {
    if (all.size() < 1000) {
      all += " " + choice;
    } else {
      ++unlisted;
    }
    if (const std::size_t count = edits(word, choice); count < fewest) {
      fewest = count;
      nearest = choice;
    }
  }
  if (unlisted > 0) all += " and " + std::to_string(unlisted) + " more";
  return nearest.empty() ? all : "did you mean '" + nearest + "'?";
}

bool is_utf8(std::string_view text) {
  char all = 0;
  for (const char symbol : text) all = static_cast<char>(all | symbol);
  if ((all & 0x80) == 0) return true;
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    if (lead < 0x80) continue;
    const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || lead > 0xF4 || i + more > text.size()) return false;
    std::uint32_t code = lead & (0x3FU >> more);
    for (const char next : text.substr(i, more)) {
      if ((next & 0xC0) != 0x80) return false;
      code = code << 6 | (next & 0x3FU);
    }
    i += more;
    const std::uint32_t least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
    if (code < least || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return false;
  }
  return true;
}

std::string printable(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  const unsigned char last = is_utf8(text) ? 0xFF : 0x7F;
  std::string result;
  for (const char symbol : text) {
    const auto byte = static_cast<unsigned char>(symbol);
    if (byte < 0x20 || byte == 0x7F || byte > last) {
      result.append("\\x").append(1, hex[byte / 16]).append(1, hex[byte % 16]);
    } else {
      result += symbol;
    }
  }
  return result;
}

std::string quote(std::string_view text) {
  std::size_t shown = std::min<std::size_t>(text.size(), 40);
  while (shown < text.size() && shown < 44 && (text[shown] & 0xC0) == 0x80) ++shown;
  return '\'' + printable(text.substr(0, shown)) + (shown < text.size() ? "...'" : "'");
}

}  // namespace cyclebench
