#include "algorithms/blocks/core/quote.hpp"

#include <algorithm>

namespace cyclebench {

std::string quote(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::size_t shown = std::min<std::size_t>(text.size(), 40);
  while (shown < text.size() && shown < 44 && (text[shown] & 0xC0) == 0x80) ++shown;
  std::string result = "'";
  for (const char symbol : text.substr(0, shown)) {
    const auto byte = static_cast<unsigned char>(symbol);
    if (byte < 0x20 || byte == 0x7F) {
      result.append("\\x").append(1, hex[byte / 16]).append(1, hex[byte % 16]);
    } else {
      result += symbol;
    }
  }
  return result + (shown < text.size() ? "...'" : "'");
}

}  // namespace cyclebench
