"""Bytes become the text that was saved, however far down its first accent is."""

import pytest

from harmattan.errors import InputError
from harmattan.formats.text import as_text

ROWS = "2020-01-01 00:00;3,4;120\n" * 2000
SAVED = [
    ("cp1256", "التاريخ;سرعة الرياح (m/s);اتجاه الرياح"),
    ("cp1251", "Дата;Скорость ветра, м/с;Направление"),
    ("cp1254", "Tarih;Rüzgar Hızı (m/s);Rüzgar Yönü"),
    ("cp1252", "Date;Vitesse (nœuds);Température (°C)"),
    ("cp1252", "Station;THIÈS;Sénégal"),
    ("cp1252", "Estação;Velocidade média;Direção"),
    ("cp1252", "DATA;VELOCIDADE MÉDIA;DIREÇÃO"),
    ("cp1252", "Time;Speed;Direction [°]"),
    ("cp1252", "Time;Speed;Density (kg/m³)"),
]


@pytest.mark.parametrize(("encoding", "line"), SAVED)
def test_words_come_back_as_saved(encoding, line):
    for text in (f"{line}\n{ROWS}", f"{ROWS}{line}\n", f"{line}\n" * 2000):
        for saved_as in (encoding, "utf-8", "utf-8-sig", "utf-16"):
            for line_end in ("\n", "\r\n", "\r"):
                assert as_text(text.replace("\n", line_end).encode(saved_as)) == text


@pytest.mark.parametrize("zeros", [1, 3, 500])
@pytest.mark.parametrize("head", ["time;ws;wd\n", "heure;vitesse;direction (°)\n"])
def test_a_logger_that_lost_power_still_wrote_text(head, zeros):
    text = head + ROWS[:5000]
    assert as_text(text.encode("cp1252") + bytes(zeros)) == text
    assert as_text(text.encode("cp1252") + b"\x1a") == text
    broken = text + "\0" * zeros + ROWS
    assert as_text(broken.encode("cp1252")) == broken


def test_a_binary_file_is_told_so():
    with pytest.raises(InputError, match="neither text"):
        as_text(bytes(range(256)) * 40)
