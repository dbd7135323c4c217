from magdepth.algorithms.messages import set_translator, tr


def test_only_english_groups_thousands_with_commas():
    assert tr("{count:,} in {name}", count=12345, name="a,b") == "12,345 in a,b"
    set_translator(lambda text: text.replace(" in ", " dans "))
    try:
        assert tr("{count:,} in {name}", count=12345, name="a,b") == "12\u202f345 dans a,b"
    finally:
        set_translator()
