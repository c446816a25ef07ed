// Both features ask about a name that is not there yet. So the text is mended with a name at the
// cursor, and checked: the checker then knows the type before the dot, and the scopes around it.
#include <algorithm>
#include <set>

#include "editors/features/columns.h"
#include "editors/features/session.h"

namespace t2c::editors {
namespace {

// Offers each name once in each space, so what is offered first hides the rest.
class Offers {
 public:
  void add(const Symbol& symbol) {
    const std::string_view name = symbol.name.name.text();
    if (name.empty() || is_supplied(name) || symbol.is_unusable) return;
    if (!seen_.emplace(symbol.space, name).second) return;
    all.push_back({std::string(name), symbol.kind, without_supplied(symbol.detail)});
  }

  std::vector<Completion> all;

 private:
  std::set<std::pair<uint8_t, std::string_view>> seen_;
};

void offer_members(const Symbol& receiver, uint32_t at, Offers& offers) {
  for (const Symbol* owner : receiver.lineage()) {
    for (const Symbol* member : owner->members) {
      if (member->follows_dot && (!member->is_private || owner->whole.contains(at)))
        offers.add(*member);
    }
  }
}

// Nearest first: a scope that starts later is nearer, and an inherited name is as near as its heir.
std::vector<const Symbol*> symbols_in_scope(const Index& index, uint32_t at) {
  struct Candidate {
    uint32_t start;
    bool is_own;
    const Symbol* symbol;
  };
  std::vector<Candidate> found;
  for (const Symbol& symbol : index.symbols) {
    if (symbol.scope.contains(at)) {
      const bool is_member = symbol.owner && symbol.owner->is_type();
      found.push_back({symbol.scope.begin + (is_member ? 1 : 0),
                       symbol.has_place() && !symbol.is_foreign, &symbol});
    }
    if (symbol.kind != Symbol::kClass || !symbol.parent || !symbol.whole.contains(at)) continue;
    for (const Symbol* ancestor : symbol.parent->lineage()) {
      for (const Symbol* member : ancestor->members) {
        if (member->is_inherited) found.push_back({symbol.whole.begin + 1, false, member});
      }
    }
  }
  std::ranges::stable_sort(found, std::greater(), [](const Candidate& each) {
    return std::pair(each.start, each.is_own);
  });
  std::vector<const Symbol*> symbols;
  symbols.reserve(found.size());
  for (const Candidate& each : found) symbols.push_back(each.symbol);
  return symbols;
}

struct OpenCall {
  Span name;
  size_t commas;
};

// The calls whose `(` is open at the cursor, innermost first. COOL's `let` has commas of its own.
std::vector<OpenCall> open_calls(const std::vector<Token>& tokens, uint32_t cursor,
                                 const Automaton& automaton) {
  std::vector<OpenCall> calls;
  size_t depth = 0, commas = 0;
  const auto end = std::ranges::lower_bound(tokens, cursor, {},
                                            [](const Token& each) { return each.span.begin; });
  for (auto token = end; token - tokens.begin() > 1;) {
    const std::string& label = automaton.label((--token)->kind);
    if (label == ")" || label == "]" || label == "}" || label == "in") ++depth;
    if (label == "," && depth == 0) ++commas;
    if (label != "(" && label != "[" && label != "{" && label != "let") continue;
    if (depth > 0) {
      --depth;
      continue;
    }
    if (label == "(") calls.push_back({token[-1].span, commas});
    commas = 0;
  }
  return calls;
}

}  // namespace

std::vector<Completion> Session::complete(const std::string& path, Point point) {
  Document& file = document(path);
  const Analysis analysis =
      mend(file, lex(*file.language, file.text), offset_of(point, file.text, encoding_));
  if (!analysis.mended()->hole) return {};
  const MendedText::Hole& hole = *analysis.mended()->hole;
  const Index& index = analysis.index();
  const Mention* mention = index.mention_at(hole.at);
  const bool wants_type = introduces_type(hole.follows) || (mention && mention->wants_type);

  Offers offers;
  if (mention && mention->receiver) {
    offer_members(*mention->receiver, hole.at, offers);
    return offers.all;
  }
  const bool names_something_new = mention && mention->is_declaration;
  if (hole.follows != "." && !names_something_new) {
    const bool allows_type = wants_type || index.types_are_values;
    for (const Symbol* symbol : symbols_in_scope(index, hole.at)) {
      if (symbol->is_type() ? allows_type : !wants_type) offers.add(*symbol);
    }
  }
  for (const std::string& keyword : hole.keywords) offers.all.push_back({keyword});
  return offers.all;
}

std::optional<Signature> Session::signature(const std::string& path, Point point) {
  Document& file = document(path);
  const Lexed lexed = lex(*file.language, file.text);
  const auto cursor = static_cast<uint32_t>(offset_of(point, file.text, encoding_));
  const std::vector<OpenCall> calls =
      open_calls(lexed.tokens, cursor, automaton_of(*file.language));
  if (calls.empty()) return std::nullopt;

  const size_t last = file.text.find_last_not_of(" \t\n", cursor - 1);
  const bool starts_argument = file.text[last] == '(' || file.text[last] == ',';
  const Analysis analysis =
      mend(file, lexed, starts_argument ? std::optional(cursor) : std::nullopt);
  for (const OpenCall& call : calls) {
    const Mention* mention =
        analysis.index().mention_at(analysis.mended()->from_original(call.name.begin));
    if (!mention || !mention->symbol || mention->is_declaration) continue;
    const Symbol& callee = *mention->symbol;
    if (!callee.is_callable()) continue;
    Signature signature = {callee.detail, {}, call.commas, analysis.comment_of(callee)};
    auto column = [&](uint32_t offset) {
      return columns_in(callee.detail.substr(0, offset), encoding_);
    };
    for (Span each : callee.parameters) {
      signature.parameters.push_back({callee.detail.substr(each.begin, each.end - each.begin),
                                      column(each.begin), column(each.end)});
    }
    return signature;
  }
  return std::nullopt;
}

}  // namespace t2c::editors
