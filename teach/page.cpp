// Fills in the holes of explorer.html.
#include "teach/page.h"

#include "support/embedded.h"
#include "teach/json.h"

namespace t2c {
EmbeddedFiles page_files();
}

namespace t2c::teach {
namespace {

// A `<` can only be inside a string, and spelled as an escape it cannot close the script element.
std::string json_for_html(std::string_view data) {
  std::string text;
  for (const char c : data) {
    if (c == '<') {
      text += "\\u003c";
    } else {
      text += c;
    }
  }
  return text;
}

// The modules become one by losing their imports. CMakeLists.txt lists them in a working order.
std::string joined_modules() {
  std::string script;
  for (const EmbeddedFile& file : page_files().files) {
    if (!file.path.ends_with(".js")) continue;
    std::string text(file.text);
    for (size_t at = 0; (at = text.find("\nimport ", at)) != std::string::npos;) {
      text.erase(at, text.find(';', at) + 1 - at);
    }
    script += text;
  }
  return script;
}

// The page's data is one JSON object, with the members of both of these.
std::string page_with(std::string study, std::string_view text) {
  study.back() = ',';
  study += text.substr(1);
  std::string page(page_files().text_of("explorer.html"));
  const auto fill = [&](std::string_view hole, std::string_view filling) {
    page.replace(page.find(hole), hole.size(), filling);
  };
  fill("/* style */", page_files().text_of("explorer.css"));
  fill("<!-- views -->", page_files().text_of("views.html"));
  fill("/* script */", joined_modules());
  fill("/* data */", json_for_html(study));  // last, since it may hold any text
  return page;
}

}  // namespace

std::string grammar_page(const Study& study, std::string_view first_sentence) {
  return page_with(study_json(study),
                   text_of({{"title", study.grammar.file}, {"text", first_sentence}}));
}

std::string program_page(const Study& study, const SourceFile& file, const Input& input,
                         const Translation& translation) {
  return page_with(study_json(study), program_json(file, input, translation));
}

}  // namespace t2c::teach
