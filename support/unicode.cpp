// A byte-order mark or the pattern of zero bytes tells UTF-16. Anything else is UTF-8 where it
// is valid as such, and Windows-1252, which includes Latin-1, where it is not.
#include "support/unicode.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>

namespace t2c {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr size_t kSampleBytes = 4096;

utf8proc_category_t category(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

void append(std::string& text, char32_t code) {
  utf8proc_uint8_t bytes[4];
  text.append(bytes, bytes + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes));
}

// Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u16string_view kDifferent = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  return byte >= 0x80 && byte < 0xA0 ? kDifferent[byte - 0x80] : byte;
}

// Which byte of each pair is the high one, if this is UTF-16.
std::optional<size_t> utf16_high_byte(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return 1;
  if (bytes.starts_with("\xFE\xFF")) return 0;
  if (bytes.size() < 8) return std::nullopt;
  for (size_t high : {0, 1}) {
    bool alternates = true;
    for (size_t i = 0; i < 8; ++i) alternates &= (bytes[i] == '\0') == (i % 2 == high);
    if (alternates) return high;
  }
  return std::nullopt;
}

std::string from_utf16(std::string_view bytes, size_t high) {
  auto unit = [&](size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return 0xFFFD;
    return static_cast<unsigned char>(bytes[at + high]) << 8 |
           static_cast<unsigned char>(bytes[at + 1 - high]);
  };
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    append(text, (code & ~0x7FFU) == 0xD800 ? 0xFFFD : code);
  }
  return text;
}

// A few Windows-1252 sequences are valid UTF-8 by accident, so the majority decides about them.
std::string from_eight_bits(std::string bytes) {
  size_t valid = 0;
  size_t invalid = 0;
  for (size_t at = 0; at < bytes.size(); ++at) {
    if (is_ascii(bytes[at])) continue;
    Character character = first_character(std::string_view(bytes).substr(at));
    ++(character.valid ? valid : invalid);
    at += character.size - 1;
  }
  if (invalid == 0) return bytes;

  bool mostly_utf8 = valid >= invalid || bytes.starts_with(kByteOrderMark);
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    Character character = first_character(rest);
    bool keep = character.valid && mostly_utf8;
    append(text, keep ? character.code : from_windows_1252(rest[0]));
    rest.remove_prefix(keep ? character.size : 1);
  }
  return text;
}

void unify_line_ends(std::string& text) {
  size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (size_t at = kept; at < text.size(); ++at) {
    if (text[at] == '\r' && text[at + 1] == '\n') continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

// A few stray control characters are the lexer's to report, with their place.
bool looks_binary(std::string_view text) {
  std::string_view sample = text.substr(0, kSampleBytes);
  size_t controls = std::ranges::count_if(sample, [](unsigned char byte) {
    return byte < '\t' || (byte > '\r' && byte < ' ' && byte != '\x1B');
  });
  return controls >= 4 && controls * 20 > sample.size() && sample.find('\0') != std::string::npos;
}

}  // namespace

Character first_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                               static_cast<utf8proc_ssize_t>(text.size()), &code);
  if (size <= 0) return {static_cast<unsigned char>(text[0]), 1, false};
  return {static_cast<char32_t>(code), static_cast<size_t>(size), true};
}

bool is_letter(char32_t code) {
  return category(code) >= UTF8PROC_CATEGORY_LU && category(code) <= UTF8PROC_CATEGORY_LO;
}

bool continues_word(char32_t code) {
  return category(code) >= UTF8PROC_CATEGORY_LU && category(code) <= UTF8PROC_CATEGORY_ND;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    Character character = first_character(text);
    utf8proc_category_t kind = category(character.code);
    if (character.code == '\t') {
      shown += "    ";
    } else if (!character.valid) {
      shown += fmt::format("<{:02X}>", static_cast<unsigned>(character.code));
    } else if (kind >= UTF8PROC_CATEGORY_ZL && kind <= UTF8PROC_CATEGORY_CF) {
      shown += fmt::format("<U+{:04X}>", static_cast<unsigned>(character.code));
    } else {
      shown += text.substr(0, character.size);
    }
    text.remove_prefix(character.size);
  }
  return shown;
}

size_t display_width(std::string_view text) {
  size_t width = 0;
  while (!text.empty()) {
    Character character = first_character(text);
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(character.code));
    text.remove_prefix(character.size);
  }
  return width;
}

std::optional<std::string> decode_source(std::string bytes) {
  std::optional<size_t> high = utf16_high_byte(bytes);
  std::string text = high ? from_utf16(bytes, *high) : from_eight_bits(std::move(bytes));
  if (looks_binary(text)) return std::nullopt;
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS editors
  unify_line_ends(text);
  return text;
}

}  // namespace t2c
