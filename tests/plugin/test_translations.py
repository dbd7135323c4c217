from string import Formatter

import pytest

from update_translations import LANGUAGES, read_catalogue, source_texts


def fields(text):
    return sorted({(name, form) for _, name, form, _ in Formatter().parse(text) if name})


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_with_its_fields(language):
    """If this fails, run scripts/update_translations.py and fill in what is unfinished."""
    catalogue = read_catalogue(language)
    assert set(catalogue) == set(source_texts())
    for source, translation in catalogue.items():
        assert translation, source
        assert fields(translation) == fields(source), source
