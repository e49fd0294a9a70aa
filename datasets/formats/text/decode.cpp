// Files, gzip and character encodings.
#include <iconv.h>
#include <sys/stat.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "algorithms/blocks/core/buffer.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "datasets/formats/text/text.hpp"
#include "datasets/limits.hpp"

namespace cyclebench {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzip_magic = "\x1F\x8B";
constexpr std::size_t block_bytes = 1 << 16;

Place place_after(std::string_view file, std::string_view text) {
  return {file, 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'))};
}

/// Names the binary formats that people bring, by their first bytes.
void reject_known_binary(std::string_view file, std::string_view start) {
  struct Mark {
    std::string_view bytes;
    const char* name;
    const char* way_forward = "save the arcs as CSV";
    std::size_t offset = 0;
  };
  constexpr const char* unpack = "unpack it first, or pack it with gzip";
  constexpr const char* save_matrix = "save the matrix as CSV or Matrix Market";
  constexpr Mark marks[] = {{"PK\x03\x04", "zip archive or workbook"},
                            {"\xD0\xCF\x11\xE0", "Excel 97 workbook"},
                            {"PAR1\x15", "Parquet file"},
                            {"ARROW1\0"sv, "Arrow file"},
                            {"SQLite format 3\0"sv, "SQLite database"},
                            {"\x80\x04\x95", "Python pickle"},
                            {"\x80\x05\x95", "Python pickle"},
                            {"X\n\0\0\0"sv, "R data file"},
                            {"\x93NUMPY", "NumPy array", save_matrix},
                            {"MATLAB 5.0 MAT", "MATLAB file", save_matrix},
                            {"MATLAB 7.3 MAT", "MATLAB file", save_matrix},
                            {"\x89HDF", "HDF5 file", save_matrix},
                            {"1AY&SY", "bzip2 file", unpack, 4},
                            {"\xFD\x37zXZ", "xz file", unpack},
                            {"\x28\xB5\x2F\xFD", "zstd file", unpack},
                            {"7z\xBC\xAF", "7z archive", unpack},
                            {"ustar\0"sv, "tar archive", "unpack it first", 257},
                            {"ustar  \0"sv, "tar archive", "unpack it first", 257}};
  for (const Mark& mark : marks) {
    if (start.substr(std::min(mark.offset, start.size())).starts_with(mark.bytes)) {
      Place{file, 1}.fail(std::string("this is a binary ") + mark.name + "; " + mark.way_forward);
    }
  }
}

/// No encoding of any text has eight zero bytes in a row. Stops an endless binary stream early.
void reject_binary_start(std::string_view file, std::string_view start) {
  reject_known_binary(file, start);
  if (!start.starts_with(gzip_magic) &&
      start.find("\0\0\0\0\0\0\0\0"sv) != std::string_view::npos) {
    Place{file, 1}.fail("this is binary data, not a graph as text");
  }
}

std::string gunzip(std::string_view file, std::string_view packed) {
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);
  std::string text;
  std::array<char, block_bytes> block{};
  for (std::size_t consumed = 0;;) {
    const std::size_t offered = std::min(packed.size() - consumed, block_bytes);
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data() + consumed);
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block_bytes;
    const int status = inflate(&stream, Z_NO_FLUSH);
    consumed += offered - stream.avail_in;
    text.append(block.data(), block_bytes - stream.avail_out);
    if (text.size() <= block_bytes) reject_binary_start(file, text);
    if (text.size() > std::max(max_free_expansion, max_expansion_factor * consumed)) {
      Place{file}.refuse("the gzip stream passes the limit of " +
                         std::to_string(max_expansion_factor) +
                         " times its packed size; unpack it first");
    }
    if (status == Z_STREAM_END) {
      if (packed.find_first_not_of('\0', consumed) == std::string_view::npos) return text;
      inflateReset(&stream);  // Another member follows.
    } else if (status != Z_OK) {
      place_after(file, text)
          .fail(status == Z_BUF_ERROR ? "the gzip stream is cut short"
                                      : "the gzip stream is damaged");
    }
  }
}

/// The wide encoding that a byte-order mark or the zero bytes of ASCII letters betray.
std::string wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::string_view start = bytes.substr(0, 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
  if (zeros[1] > start.size() / 8 + 4 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > start.size() / 8 + 4 * zeros[1]) return "UTF-16BE";
  return {};
}

/// The encoding of one byte per letter that an XML declaration names. A declaration that can be
/// read as ASCII is wrong if it names a wide one.
std::string declared_encoding(std::string_view bytes) {
  const std::string_view start = trim(bytes.substr(0, 200));
  if (!start.starts_with("<?xml")) return {};
  std::string_view rest = start.substr(0, start.find("?>"));
  const std::size_t opening = rest.find_first_of("\"'", rest.find("encoding"));
  if (opening == std::string_view::npos) return {};
  rest.remove_prefix(opening + 1);
  const std::string name = lower_case(rest.substr(0, rest.find_first_of("\"'")));
  const bool unicode = name.starts_with("utf") || name.find("ucs") != std::string::npos;
  return unicode || is_among(name, {"ascii", "us-ascii", "unicode"}) ? "" : name;
}

std::string to_utf8(std::string_view file, std::string bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    Place{file}.fail("no encoding is named " + quote(encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> cleanup(converter, iconv_close);
  std::string text;
  std::array<char, block_bytes> block{};
  char* in = bytes.data();
  for (std::size_t left = bytes.size(); left != 0;) {
    char* out = block.data();
    std::size_t room = block.size();
    const bool failed = iconv(converter, &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG;
    text.append(block.data(), out);
    if (failed) {
      place_after(file, text)
          .fail("the bytes are not valid " + encoding +
                "; if this is text, name its encoding with --encoding");
    }
  }
  return text;
}

bool is_control(char symbol) {
  const auto byte = static_cast<unsigned char>(symbol);
  return byte < '\t' || (byte > '\r' && byte < ' ');
}

void reject_binary(std::string_view file, std::string_view text) {
  unsigned char found = 0;
  for (const char symbol : text) found |= is_control(symbol) ? 1 : 0;  // No early exit: vectorises.
  if (found == 0) return;
  place_after(file, {text.begin(), std::find_if(text.begin(), text.end(), is_control)})
      .fail("this is binary data, not a graph as text");
}

}  // namespace

std::string read_bytes(const std::string& path) {
  const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  if (!file) Place{path}.fail(std::strerror(errno));
  std::string bytes;
  std::array<char, block_bytes> block{};
  while (const std::size_t got = std::fread(block.data(), 1, block.size(), file.get())) {
    if (bytes.empty()) {
      reject_binary_start(path, {block.data(), got});
      struct stat status {};
      if (fstat(fileno(file.get()), &status) == 0) reserve_large(bytes, status.st_size);
    }
    bytes.append(block.data(), got);
  }
  if (std::ferror(file.get()) != 0) Place{path}.fail(std::strerror(errno));
  return bytes;
}

std::string decode(std::string_view file, std::string bytes, const std::string& encoding,
                   Notes* notes) {
  if (bytes.starts_with(gzip_magic)) bytes = gunzip(file, bytes);
  std::string known = encoding.empty() ? wide_encoding(bytes) : encoding;
  if (known.empty()) known = declared_encoding(bytes);
  if (!known.empty()) bytes = to_utf8(file, std::move(bytes), known);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // The end mark of DOS.
  reject_binary(file, bytes);
  if (!is_utf8(bytes)) {
    bytes = to_utf8(file, std::move(bytes), "WINDOWS-1252");
    if (notes != nullptr) {
      notes->push_back(Place{file}.describe(
          "the text is not UTF-8; taking it for Windows-1252, unless --encoding names another"));
    }
  }
  for (std::size_t i = bytes.find('\r'); i != std::string::npos; i = bytes.find('\r', i + 1)) {
    if (bytes[i + 1] != '\n') bytes[i] = '\n';
  }
  return bytes;
}

}  // namespace cyclebench
