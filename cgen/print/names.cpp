// A wish is first spelled in C's alphabet, then shaped for its scope, then numbered if need be.
#include "cgen/print/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "support/unicode.h"

namespace t2c::core {
namespace {

constexpr size_t kLongest = 50;  // with a number, within the 63 that C99 tells apart

bool is_small(char c) { return c >= 'a' && c <= 'z'; }
bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_alphanumeric(char c) { return is_small(c) || is_capital(c) || (c >= '0' && c <= '9'); }

// The keywords of every C and C++, and the lower-case macros of compilers and of our headers.
bool is_reserved(std::string_view name) {
  static const std::unordered_set<std::string_view> kWords = [] {
    std::string_view rest =
        "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class "
        "co_await co_return co_yield compl concept const const_cast consteval constexpr constinit "
        "continue decltype default delete do double dynamic_cast else enum explicit export extern "
        "false float for fortran friend goto if inline int long mutable namespace new noexcept "
        "not not_eq nullptr operator or or_eq private protected public register reinterpret_cast "
        "requires restrict return short signed sizeof static static_assert static_cast struct "
        "switch template this thread_local throw true try typedef typeid typename typeof "
        "typeof_unqual union unsigned using virtual void volatile while xor xor_eq "
        "bsdi errno far i386 interrupt linux mc68000 mips near offsetof pascal pixel powerpc sparc "
        "sun unix unreachable vax vector ";
    std::unordered_set<std::string_view> words;
    for (size_t end; (end = rest.find(' ')) != std::string_view::npos;
         rest.remove_prefix(end + 1)) {
      words.insert(rest.substr(0, end));
    }
    return words;
  }();
  return name.starts_with("rt_") || name.ends_with("_t") || kWords.contains(name);
}

std::string spell(std::string_view wish) {
  std::string name;
  while (!wish.empty() && name.size() < kLongest) {
    char c = wish[0];
    size_t size = 1;
    if (is_alphanumeric(c)) {
      name += c;
    } else if (Character wide = first_character(wish); wide.code >= 0x80) {
      name += fmt::format("u{:X}", static_cast<unsigned>(wide.code));
      size = wide.size;
    } else if (!name.empty() && name.back() != '_') {
      name += '_';
    }
    wish.remove_prefix(size);
  }
  return !name.empty() && (is_small(name[0]) || is_capital(name[0])) ? name : "x" + name;
}

std::string_view name_of_sign(char sign) {
  constexpr std::string_view kSigns = "\n\t !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  constexpr std::string_view kNames[] = {
      "newline", "tab",        "space",    "bang",  "quote", "hash",      "dollar",
      "percent", "and",        "tick",     "open",  "close", "star",      "plus",
      "comma",   "dash",       "dot",      "slash", "colon", "semicolon", "less",
      "equals",  "greater",    "query",    "at",    "open",  "backslash", "close",
      "caret",   "underscore", "backtick", "open",  "bar",   "close",     "tilde"};
  const size_t found = kSigns.find(sign);
  return found == std::string_view::npos ? "symbol" : kNames[found];
}

}  // namespace

std::string words_for(std::string_view bytes) {
  constexpr size_t kEnough = 14, kLongestWord = 22, kMostRead = 4000;
  bytes = bytes.substr(0, kMostRead);
  const bool has_words = std::ranges::any_of(bytes, is_alphanumeric);
  std::string name;
  for (size_t at = 0, end; at < bytes.size() && name.size() < kEnough; at = end) {
    const bool is_word = is_alphanumeric(bytes[at]);
    auto goes_on = [&](char next) { return is_word ? is_alphanumeric(next) : next == bytes[at]; };
    for (end = at + 1; end < bytes.size() && goes_on(bytes[end]);) ++end;
    const bool is_alone = bytes[at] > ' ' && bytes[at] <= '~' &&
                          (at == 0 || bytes[at - 1] == ' ') &&
                          (end == bytes.size() || bytes[end] == ' ');
    if (has_words && !is_word && !is_alone) continue;
    if (!name.empty()) name += '_';
    name += is_word ? bytes.substr(at, std::min(end - at, kLongestWord)) : name_of_sign(bytes[at]);
    if (!is_word && end - at > 1 && !name.ends_with('s')) name += name.ends_with('h') ? "es" : "s";
  }
  return name.empty() ? "empty" : name;
}

std::string NameScope::shape(std::string name) const {
  if (kind_ == kInner) return is_capital(name[0]) || is_reserved(name) ? name + '_' : name;
  if (name.back() == '_') name.pop_back();
  if (is_small(name[0])) name[0] = static_cast<char>(name[0] - 'a' + 'A');
  bool is_safe = (name.size() == 1 || name == "IO" || std::ranges::any_of(name, is_small)) &&
                 !name.starts_with("GC_");
  return is_safe ? name : "My_" + name;
}

std::string_view NameScope::take(std::string_view wish) {
  std::string plain = spell(wish);
  auto [entry, is_new] = taken_.try_emplace(shape(plain), 1);
  for (uint32_t& number = entry->second; !is_new;) {
    std::tie(entry, is_new) = taken_.try_emplace(shape(fmt::format("{}_{}", plain, ++number)), 1);
  }
  order_.push_back(&entry->first);
  return entry->first;
}

void NameScope::release(size_t mark) {
  for (; order_.size() > mark; order_.pop_back()) taken_.erase(taken_.find(*order_.back()));
}

}  // namespace t2c::core
