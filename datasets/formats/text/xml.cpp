#include "datasets/formats/text/xml.hpp"

#include <expat.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <set>

#include "algorithms/blocks/core/quote.hpp"
#include "datasets/limits.hpp"

namespace cyclebench {
namespace {

constexpr char namespace_end = '\x01';

#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
const auto current_line = XML_GetCurrentLineNumber64;
const auto current_offset = XML_GetCurrentByteIndex64;
const auto current_length = XML_GetCurrentByteCount64;
#else
const auto current_line = XML_GetCurrentLineNumber;
const auto current_offset = XML_GetCurrentByteIndex;
const auto current_length = XML_GetCurrentByteCount;
#endif

class XmlParse {
 public:
  XmlParse(std::string_view file, XmlListener& listener) : file_(file), listener_(listener) {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) throw std::bad_alloc();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, guarded<&XmlParse::open>, guarded<&XmlParse::close>);
    XML_SetCharacterDataHandler(parser, guarded<&XmlParse::text>);
    XML_SetEntityDeclHandler(parser, guarded<&XmlParse::declare_entity>);
    XML_SetSkippedEntityHandler(parser, guarded<&XmlParse::skip_entity>);
    XML_SetExternalEntityRefHandler(parser, [](auto...) -> int { return XML_STATUS_ERROR; });
    XML_SetStartNamespaceDeclHandler(parser, guarded<&XmlParse::declare_namespace>);
    XML_SetAttlistDeclHandler(parser, guarded<&XmlParse::declare_attribute>);
    XML_SetNotStandaloneHandler(parser, [](void* self) -> int {
      static_cast<XmlParse*>(self)->has_unread_declarations_ = true;
      return XML_STATUS_OK;
    });
  }

  void run(std::string_view text) {
    // Blank lines before the declaration are an error to XML, but a harmless one.
    const std::string_view blanks = text.substr(0, text.find('<'));
    if (trim(blanks).empty()) {
      lines_before_ = std::count(blanks.begin(), blanks.end(), '\n');
      text.remove_prefix(blanks.size());
    }
    text_ = text;
    // Expat copies what it is given, and starts a token anew if a piece ends within it. Pieces
    // that grow with the text keep both costs linear.
    const std::size_t most = std::clamp<std::size_t>(text.size() / 8, 1 << 20, 1 << 29);
    for (bool last = false; !last;) {
      const std::string_view piece = text.substr(0, most);
      text.remove_prefix(piece.size());
      last = text.empty();
      if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), last ? 1 : 0) !=
          XML_STATUS_OK) {
        fail();
      }
    }
  }

 private:
  /// Keeps exceptions out of Expat's C code.
  template <auto method, class... Arguments>
  static void guarded(void* data, Arguments... arguments) {
    XmlParse& self = *static_cast<XmlParse*>(data);
    if (self.failure_) return;
    try {
      (self.*method)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  Place place() const { return {file_, lines_before_ + current_line(parser_.get())}; }

  [[noreturn]] void fail() const {
    if (failure_) std::rethrow_exception(failure_);
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      place().refuse("the entities pass the limit of 8 MiB, or 100 times the file's size");
    }
    if (error == XML_ERROR_EXTERNAL_ENTITY_HANDLING) {
      place().fail("an entity lies in another file, and none is fetched");
    }
    const bool cut_short = error == XML_ERROR_NO_ELEMENTS && depth_ != 0;
    place().fail(std::string("bad XML: ") +
                 (cut_short ? "the file ends too early" : XML_ErrorString(error)));
  }

  void open(const char* full_name, const char** attributes) {
    const std::string_view full = full_name;
    const std::string_view space = full.substr(0, full.find(namespace_end) + 1);
    if (depth_ == 0) root_space_ = space;
    if (has_unread_declarations_) {
      if (depth_ == 0) require_known_entities(entity_values_);
      require_known_entities(
          text_.substr(current_offset(parser_.get()), current_length(parser_.get())));
    }
    if (++depth_ > max_nesting) {
      place().refuse("the nesting passes the limit of " + std::to_string(max_nesting));
    }
    const XmlElement element{full.substr(space.size()), !space.empty() && space != root_space_,
                             place(), attributes};
    if (element.name == "include" && space.find("XInclude") != std::string_view::npos) {
      element.place.fail("this includes another file, and none is fetched; paste it in");
    }
    listener_.open(element);
  }

  void close(const char* /*name*/) {
    --depth_;
    listener_.close();
  }

  void text(const char* piece, int length) {
    listener_.text({piece, static_cast<std::size_t>(length)});
  }

  void declare_entity(const char* name, int is_parameter, const char* value, int length,
                      const char*, const char*, const char*, const char*) {
    count_declaration();
    if (is_parameter != 0) return;
    entities_.insert(name);
    if (value != nullptr) entity_values_.append(value, length);
  }

  /// Where an entity might be declared in another file, Expat drops it from an attribute's value
  /// and calls no handler.
  void require_known_entities(std::string_view markup) {
    for (std::size_t at = 0; (at = markup.find('&')) != std::string_view::npos;) {
      markup.remove_prefix(at + 1);
      const std::size_t end = markup.find_first_of("&; ");
      if (end == std::string_view::npos || markup[end] != ';') continue;
      const std::string name(markup.substr(0, end));
      if (!name.starts_with('#') && !entities_.contains(name)) skip_entity(name.c_str(), 0);
    }
  }

  void declare_namespace(const char* /*prefix*/, const char* name) {
    if (name == nullptr || std::string_view(name).size() <= max_xml_name_bytes) return;
    place().refuse("the namespace passes the limit of " + std::to_string(max_xml_name_bytes) +
                   " bytes");
  }

  void skip_entity(const char* name, int /*is_parameter*/) {
    place().fail("the entity " + quote(name) + " lies in another file, and none is fetched");
  }

  void declare_attribute(const char*, const char*, const char*, const char* otherwise, int) {
    count_declaration(otherwise == nullptr ? 0 : std::string_view(otherwise).size() / 64);
  }

  /// Expat recurses through entities, and visits each declared attribute at every element.
  void count_declaration(std::size_t extra = 0) {
    if ((declarations_ += 1 + extra) <= max_xml_declarations) return;
    place().refuse("the entities and attributes that the file declares pass the limit of " +
                   std::to_string(max_xml_declarations));
  }

  std::string_view file_;
  XmlListener& listener_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{
      XML_ParserCreateNS("UTF-8", namespace_end), XML_ParserFree};
  std::exception_ptr failure_;
  std::string_view text_;
  std::string root_space_;
  bool has_unread_declarations_ = false;
  std::set<std::string> entities_{"amp", "apos", "gt", "lt", "quot"};
  std::string entity_values_;
  std::size_t lines_before_ = 0;
  std::size_t declarations_ = 0;
  int depth_ = 0;
};

}  // namespace

std::optional<std::string_view> XmlElement::find(std::string_view attribute) const {
  for (const char** entry = attributes; *entry != nullptr; entry += 2) {
    if (attribute == entry[0]) return entry[1];
  }
  return std::nullopt;
}

std::string XmlElement::require(std::string_view attribute) const {
  const std::string_view value = find(attribute).value_or("");
  if (value.empty()) place.fail("the " + std::string(name) + " has no " + quote(attribute));
  return std::string(value);
}

void parse_xml(std::string_view file, std::string_view text, XmlListener& listener) {
  XmlParse(file, listener).run(text);
}

std::string xml_root(std::string_view text) {
  struct Found {
    std::string name;
  };
  struct Finder final : XmlListener {
    void open(const XmlElement& element) override { throw Found{std::string(element.name)}; }
    void close() override {}
  } finder;
  try {
    if (trim(text).starts_with('<')) parse_xml("", text, finder);
  } catch (const Found& root) {
    return root.name;
  } catch (const std::runtime_error&) {
    // Not XML, or a fault that its reader will report.
  }
  return {};
}

}  // namespace cyclebench
