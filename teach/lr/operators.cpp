// One table, searched by a token's text or by its name.
#include "teach/lr/operators.h"

#include <algorithm>
#include <cctype>
#include <string>

namespace t2c::teach {
namespace {

struct Punctuation {
  std::string_view text;
  Rank rank;
  std::string_view names;  // in lower case and without underscores, each between spaces
};

// Where a name fits two rows, the first gives its rank.
constexpr Punctuation kPunctuation[] = {
    {";", Rank::kSequence, " semi semicolon scolon semic "},
    {",", Rank::kSequence, " comma "},
    {"=", Rank::kAssignment, " assign assignment assignop becomes gets "},
    {":=", Rank::kAssignment, " assign assignment assignop becomes gets coloneq "},
    {"<-", Rank::kAssignment, " assign larrow leftarrow "},
    {"+=", Rank::kAssignment, " addassign plusassign pluseq "},
    {"-=", Rank::kAssignment, " subassign minusassign minuseq "},
    {"*=", Rank::kAssignment, " mulassign timesassign "},
    {"/=", Rank::kAssignment, " divassign "},
    {"->", Rank::kAssignment, " arrow rarrow rightarrow "},
    {"=>", Rank::kAssignment, " darrow implies "},
    {"?", Rank::kChoice, " question qmark questionmark "},
    {":", Rank::kChoice, " colon "},
    {"||", Rank::kOr, " or oror orop logor logicalor "},
    {"&&", Rank::kAnd, " and andand andop logand logicaland "},
    {"!", Rank::kNot, " not bang lognot "},
    {"|", Rank::kBitOr, " bar pipe bitor "},
    {"&", Rank::kBitAnd, " amp ampersand bitand "},
    {"==", Rank::kEquality, " eq eqeq equal equals eqop ceq isequal "},
    {"=", Rank::kEquality, " eq equal equals "},
    {"!=", Rank::kEquality, " ne neq notequal noteq neop cne "},
    {"<>", Rank::kEquality, " ne neq notequal noteq "},
    {"<", Rank::kComparison, " lt less lessthan lss clt relop "},
    {"<=", Rank::kComparison, " le leq lte lessequal lesseq leop cle "},
    {">", Rank::kComparison, " gt greater greaterthan gtr cgt "},
    {">=", Rank::kComparison, " ge geq gte greaterequal greatereq geop cge "},
    {"<<", Rank::kShift, " shl lshift leftshift "},
    {">>", Rank::kShift, " shr rshift rightshift "},
    {"+", Rank::kSum, " plus add addop "},
    {"-", Rank::kSum, " minus sub subtract "},
    {"*", Rank::kProduct, " times mul mult multiply star asterisk mulop "},
    {"/", Rank::kProduct, " divide div slash "},
    {"%", Rank::kProduct, " mod modulo percent remainder "},
    {"~", Rank::kPrefix, " tilde neg uminus unary umin "},
    {"^", Rank::kPower, " pow power caret exp "},
    {"**", Rank::kPower, " pow power "},
    {"++", Rank::kPostfix, " inc incr increment plusplus incop "},
    {"--", Rank::kPostfix, " dec decr decrement minusminus decop "},
    {".", Rank::kPostfix, " dot period "},
    {"@", Rank::kPostfix, " at "},
    {"(", Rank::kPostfix, " lparen lpar lp leftparen leftparenthesis openparen oparen left "},
    {"[", Rank::kPostfix, " lbracket lbrack lsquare lb leftbracket openbracket lthird "},
    {"{", Rank::kUnknown, " lbrace lcurly lcurl lc leftbrace openbrace "},
    {")", Rank::kUnknown, " rparen rpar rp rightparen rightparenthesis closeparen cparen right "},
    {"]", Rank::kUnknown, " rbracket rbrack rsquare rb rightbracket closebracket rthird "},
    {"}", Rank::kUnknown, " rbrace rcurly rcurl rc rightbrace closebrace "},
};

bool is_named(const Punctuation& row, const Symbol& token) {
  std::string name = plain_name(token.identifier.empty() ? token.label() : token.identifier);
  std::erase(name, '_');
  // `TPLUS` and `tPLUS` are as usual as `T_PLUS`.
  const auto is_listed = [&](const std::string& it) {
    return row.names.find(" " + it + " ") != std::string_view::npos;
  };
  return is_listed(name) || (name.starts_with('t') && is_listed(name.substr(1)));
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string plain(name);
  for (char& c : plain) c = std::tolower(static_cast<unsigned char>(c));
  for (const std::string_view prefix : {"t_", "tk_", "tok_", "token_", "k_", "kw_", "op_"}) {
    if (plain.starts_with(prefix) && plain != prefix) return plain.substr(prefix.size());
  }
  for (const std::string_view suffix : {"_t", "_tk", "_tok", "_token", "_kw", "_sym"}) {
    if (plain.ends_with(suffix) && plain != suffix) {
      return plain.substr(0, plain.size() - suffix.size());
    }
  }
  return plain;
}

std::vector<std::string_view> usual_spellings(const Symbol& token) {
  std::vector<std::string_view> spellings;
  for (const Punctuation& row : kPunctuation) {
    if (is_named(row, token)) spellings.push_back(row.text);
  }
  return spellings;
}

Rank usual_rank(const Symbol& token) {
  const auto* row = std::ranges::find(kPunctuation, token.label(), &Punctuation::text);
  if (row == std::end(kPunctuation)) {
    row = std::ranges::find_if(kPunctuation, [&](const auto& it) { return is_named(it, token); });
  }
  return row == std::end(kPunctuation) ? Rank::kUnknown : row->rank;
}

}  // namespace t2c::teach
