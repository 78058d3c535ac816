"""The PDF, made from two of the site's pages so that it is quick."""

import re
import shutil

from handbook_lib.views.editions import pdf


def test_the_pdf_has_contents_formulas_and_every_page_listed(site, tmp_path):
    shorter = shutil.copytree(site, tmp_path / "a site", ignore=shutil.ignore_patterns("python"))
    front = shorter / "book/index.html"
    other = r'<li class="toctree-l1"><a [^>]*href="(?!preload\.|course/formulas).*?</li>'
    front.write_text(re.sub(other, "", front.read_text(encoding="utf-8")), encoding="utf-8")

    assert pdf.main([str(shorter), str(tmp_path / "book.pdf")]) == 0
    content = (tmp_path / "book.pdf").read_bytes()
    starts = pdf.destinations(content)
    assert starts["preload"] == 3
    assert 9 < starts["course-formulas"] + 1 == len(re.findall(rb"/Type /Page\b", content))
    assert b"MathJax_Math" in content or b"MJXTEX" in content


def test_a_folder_that_is_no_site_is_refused(tmp_path, capsys):
    assert pdf.main([str(tmp_path), str(tmp_path / "book.pdf")]) == 1
    assert "make book" in capsys.readouterr().err
