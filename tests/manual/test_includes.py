"""The check that includes follow the table in docs/architecture.md."""
from harness.user import ROOT, UserTest

CHECK = f"'{ROOT}/scripts/check_includes.py'"


class Includes(UserTest):
    def test_the_source_follows_the_table(self):
        self.shell(CHECK)

    def test_breaches_are_found(self):
        self.write("docs/architecture.md", (ROOT / "docs/architecture.md").read_text())
        self.write("sema/good.cpp", '#include "ast/operator.h"\n#include "support/span.h"\n')
        self.write("cgen/opt/bad.cpp", '#include <vector>\n#include "ast/tool/ast.h"\n')
        self.write("support/sly.h", '#include "../sema/good.cpp"\n')
        self.write("cgen/stray.h", "")
        self.assertEqual(self.shell(f"{CHECK} .", status=1).stderr.splitlines(), [
            "cgen/opt/bad.cpp:2: `cgen/opt` may not include `ast/tool/ast.h`",
            "cgen/stray.h: the table has no row for this file",
            "support/sly.h:1: `support` may not include `sema/good.cpp`",
        ])
