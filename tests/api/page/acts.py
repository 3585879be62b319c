"""What a user does on the page, and sees there."""

from playwright.sync_api import expect

from tests.api.live import body

MARKUP = '<img src=x onerror="alert(1)"><b>Lomé</b> & $x$'
TWO_STATIONS = "station,date,speed\n" + "".join(
    f"{station},{day:02}/{month:02}/2021,{factor * (1 + (day * month) % 9)}\n"
    for station, factor in (("<i>North</i>", 2), ("South", 1))
    for month in range(1, 13)
    for day in range(1, 13)
)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def files(*contents, name="mast{}.csv"):
    return [
        {
            "name": name.format(f"_{number:02}" if len(contents) > 1 else ""),
            "mimeType": "text/csv",
            "buffer": content.encode() if isinstance(content, str) else content,
        }
        for number, content in enumerate(contents, 1)
    ]


def choose_files(page, *contents, **naming):
    page.locator("#file").set_input_files(files(*contents, **naming))


def answer(page, choice):
    page.get_by_role("radio", name=choice).check()
    page.locator("#choice .primary").click()


def add_correction(page, option):
    page.locator("#more-choices").select_option(option)
    press(page, "Add")
    return page.locator(f"#choice-{option}")


def fact(page, label):
    return page.locator("#facts div", has_text=label).locator("dd")


def shown_analysis(page, client):
    expect(page.locator("#result")).to_be_visible()
    return body(client.get(f"/v1/analyses/{page.url.rpartition('=')[2]}"))


def make_report(page, client):
    page.locator("#make").click()
    expect(page.locator(".verdict")).to_be_visible()
    return shown_analysis(page, client)


def download(page, name):
    with page.expect_download() as saving:
        press(page, name)
    return saving.value


def stored(client, what="datasets"):
    return body(client.get(f"/v1/{what}"))["items"]
