// The function for a chain is made of the parts in runtime/chains.h. One that joins fills the new
// string in place. One that prints fills a line on the stack, or if that is too short, falls back
// on the format. Every call still passes the format, so that it reads like the others.
#include "cgen/print/chains.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "cgen/analysis/shapes.h"
#include "cgen/print/data.h"

namespace t2c::core {
namespace {

// Each function takes the C compiler some milliseconds.
constexpr size_t kMostFunctions = 32;

// So a line with no strings always fits.
constexpr size_t kMostValues = 16, kMostWords = 256, kLine = 512;

using Kind = ChainFunctions::Kind;
using enum ChainFunctions::Kind;

constexpr std::string_view kVerbs[] = {"Print_", "Join_", "Append_", "Prepend_"};  // by kind

Kind kind_of_function(const Operation& chain, const Context& context) {
  const auto draft = context.grown_in_drafts.find(&chain);
  if (draft == context.grown_in_drafts.end()) return chain.op == Op::kPrint ? kPrint : kJoin;
  return local_read_by(chain.operands[0]) == draft->second ? kAppend : kPrepend;
}

std::string_view kind_of(const Expr* value) { return value->type == &kInt ? "number" : "text"; }

// Its words if it has any to speak of, and otherwise its first pieces: `text_comma_number`.
std::string wish_for(const Chain& chain) {
  constexpr size_t kEnough = 20;
  const std::string words = chain.all_words();
  if (std::ranges::count_if(words, [](unsigned char each) { return std::isalpha(each); }) > 1)
    return words_for(fmt::format("{}", fmt::join(chain.words, "\n")));
  std::string wish;
  for (size_t i = 0; i < chain.words.size() && wish.size() < kEnough; ++i) {
    const std::string_view word = chain.words[i];
    const size_t sign = word.find_first_not_of(" \n");
    if (sign < word.size()) wish += words_for(word.substr(sign, 1)) + '_';
    if (sign >= word.size() && !word.empty() && chain.values.size() == 1)
      wish += words_for(word) + '_';
    if (i < chain.values.size()) (wish += kind_of(chain.values[i])) += '_';
  }
  return wish.substr(0, wish.size() - 1);
}

class Definition {
 public:
  explicit Definition(const ChainFunctions::Function& function)
      : function_(function), chain_(function.chain) {
    NameScope scope(NameScope::kInner);
    for (const Expr* value : chain_.values) names_.emplace_back(scope.take(kind_of(value)));
  }

  std::string signature() const {
    std::vector<std::string> parameters;
    if (grows_draft()) parameters.emplace_back("rt_draft *draft");
    if (function_.kind != kPrint) parameters.emplace_back("rt_site at");
    parameters.emplace_back("const char *format");
    for (size_t i = 0; i < names_.size(); ++i) {
      parameters.push_back((is_text(i) ? "rt_string " : "int32_t ") + names_[i]);
    }
    return fmt::format("{} {}({})", function_.kind == kPrint ? "void" : "rt_string", function_.name,
                       fmt::join(parameters, ", "));
  }

  void print(Writer& out, std::string_view write) const {
    out.line(grows_draft() ? "static inline " : "static RT_SLOW ", signature(), " {");
    out.indent();
    function_.kind == kPrint ? print_printing(out, write) : print_joining(out);
    out.outdent();
    out.line("}");
  }

 private:
  bool grows_draft() const { return function_.kind == kAppend || function_.kind == kPrepend; }
  bool is_text(size_t value) const { return kind_of(chain_.values[value]) == "text"; }

  // The runtime sees to the bytes of a string at one end, which may be long.
  void print_joining(Writer& out) const {
    const bool prepends = function_.kind == kPrepend;
    const size_t first = !prepends && chain_.words[0].empty() && is_text(0) ? 1 : 0;
    const size_t end = names_.size() - (prepends ? 1 : 0);
    std::vector<std::string> sizes;
    if (!chain_.all_words().empty()) sizes.push_back(std::to_string(chain_.all_words().size()));
    for (size_t i = first; i < end; ++i) sizes.push_back(size_of(i));
    out.line("(void)format;");
    out.line(fmt::format("uint64_t size = {};", fmt::join(sizes, " + ")));
    out.line("rt_string joined = ", start_of_call(first > 0), "size, at);");
    out.line("char *start = ", prepends ? "(char *)joined->bytes + size;" : "rt_end_of(joined);");
    const std::vector<std::string> puts = puts_back(end, first);
    for (const std::string& put : puts) out.line(&put == &puts.back() ? "" : "start = ", put, ";");
    out.line("return joined;");
  }

  std::string start_of_call(bool starts_with_text) const {
    if (function_.kind == kPrepend)
      return fmt::format("rt_draft_before(draft, {}, ", names_.back());
    if (function_.kind == kAppend) return "rt_draft_after(draft, text, ";
    return starts_with_text ? "rt_text_after(text, " : "rt_blank_text(";
  }

  void print_printing(Writer& out, std::string_view write) const {
    std::vector<std::string> sizes;
    for (size_t i = 0; i < names_.size(); ++i) {
      if (is_text(i)) sizes.push_back(size_of(i));
    }
    if (!sizes.empty()) {
      constexpr size_t kLongestNumber = 11;
      const size_t room =
          kLine - chain_.all_words().size() - (names_.size() - sizes.size()) * kLongestNumber;
      out.line(fmt::format("if ({} > {}) {{", fmt::join(sizes, " + "), room));
      out.indent();
      out.line(fmt::format("rt_print(format, {});", fmt::join(names_, ", ")));
      out.line("return;");
      out.outdent();
      out.line("}");
    } else {
      out.line("(void)format;");
    }
    out.line(fmt::format("char line[{}], *end = line + sizeof line, *start = end;", kLine));
    for (const std::string& put : puts_back(names_.size(), 0)) out.line("start = ", put, ";");
    out.line(write, "(start, (size_t)(end - start));");
  }

  std::string size_of(size_t value) const {
    return fmt::format("rt_{}_size({})", kind_of(chain_.values[value]), names_[value]);
  }

  // Of the values from `first` up to `end`, and the words beside them. The last piece comes first.
  std::vector<std::string> puts_back(size_t end, size_t first) const {
    std::vector<std::string> puts;
    for (size_t i = chain_.words.size(); i-- > first;) {
      if (i < end) {
        const std::string_view what = is_text(i) ? "text" : "digits";
        puts.push_back(fmt::format("rt_{}_before(start, {})", what, names_[i]));
      }
      if (!chain_.words[i].empty())
        puts.push_back(fmt::format("rt_words_before(start, {})", core::quoted(chain_.words[i])));
    }
    return puts;
  }

  const ChainFunctions::Function& function_;
  const Chain& chain_;
  std::vector<std::string> names_;  // of the values
};

}  // namespace

Chain::Chain(List<Expr*> pieces) {
  size_t size = 0;
  for (const Expr* piece : pieces) {
    const auto* literal = piece->as<Text>();
    const size_t before = words.back().size();
    if (const auto* constant = piece->as<Constant>()) {
      words.back() += piece->type == &kInt    ? std::to_string(constant->value)
                      : piece->type != &kBool ? "null"
                      : constant->value != 0  ? "true"
                                              : "false";
    } else if (literal && size + literal->bytes.size() <= kLongestFormat &&
               literal->bytes.find('\0') == std::string_view::npos) {
      words.back() += literal->bytes;
    } else {
      values.push_back(piece);
      words.emplace_back();
      continue;
    }
    size += words.back().size() - before;
  }
}

std::string Chain::all_words() const {
  std::string all;
  for (const std::string& each : words) all += each;
  return all;
}

std::string Chain::format() const {
  std::string format;
  for (size_t i = 0; i < words.size(); ++i) {
    for (char byte : words[i]) format.append(byte == '%' ? 2 : 1, byte);
    if (i == values.size()) break;
    format += values[i]->type == &kInt ? "%d" : values[i]->type == &kBool ? "%b" : "%s";
  }
  return format;
}

std::string_view ChainFunctions::function_for(const Operation& operation, const Chain& chain,
                                              Data& data) {
  if (!data.context().hot_spots.contains(&operation)) return {};
  const std::string words = chain.all_words(), format = chain.format();
  const Kind kind = kind_of_function(operation, data.context());
  if (chain.values.empty() || format == "%s") return {};  // there is nothing to join
  if (std::ranges::count(chain.values, &kBool, &Expr::type) > 0) return {};
  if (chain.values.size() > kMostValues || words.size() > kMostWords) return {};
  if (auto known = names_.find({kind, format}); known != names_.end()) return known->second;
  if (functions_.size() == kMostFunctions) return {};

  const std::string_view name =
      data.take_name(std::string(kVerbs[static_cast<size_t>(kind)]) + wish_for(chain));
  functions_.push_back({name, kind, chain});
  return names_[{kind, format}] = name;
}

void ChainFunctions::declare(Writer& out) const {
  if (functions_.empty()) return;
  out.gap();
  out.line(
      "/* Faster rt_concat and rt_print: each has its format built in, and takes it only for show. "
      "*/");
  for (const Function& each : functions_) out.line("static ", Definition(each).signature(), ";");
}

std::string ChainFunctions::definitions(const Settings& settings) const {
  // The library keeps its port to itself.
  const std::string_view write = settings.external_runtime ? "rt_print_bytes" : "rt_port_write";
  Writer out;
  for (const Function& each : functions_) {
    out.line();
    Definition(each).print(out, write);
  }
  return std::move(out.text());
}

}  // namespace t2c::core
