"""By keyboard, on a phone, on paper, behind a proxy and with keys."""

import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
from playwright.sync_api import expect

from tests.api.live import fit, upload, wind_csv
from tests.api.page.acts import MARKUP, choose_files, download, press, stored

PREFIX = "/tools/wind"


def test_a_record_is_corrected_assessed_and_deleted_by_keyboard_on_a_narrow_phone(page, client):
    def reach(role, name, *keys):
        target = page.get_by_role(role, name=name).first
        for _ in range(80):
            if target.evaluate("element => element === document.activeElement"):
                break
            page.keyboard.press("Tab")
        expect(target).to_be_focused()
        for key in keys:
            page.keyboard.press(key)

    def fits_the_screen():
        return page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    page.set_viewport_size({"width": 320, "height": 640})
    page.goto("/")
    reach("button", "Choose a file")
    reach("button", "Try the example", "Enter")
    expect(page.get_by_role("heading", name="Check what was read")).to_be_focused()
    assert fits_the_screen()
    # In the accessibility tree, a control without a name has nothing after its role.
    controls = re.findall(
        r"- '?(?:button|combobox|\w+box|spinbutton|radio)\b(.?.?)",
        page.locator("main").aria_snapshot(),
    )
    assert set(controls) == {' "'}
    reach("textbox", "Name for the report", *"Idlewild")
    reach("combobox", "Turbine", "ArrowDown")
    reach("button", "Make the report", "Enter")
    expect(page.get_by_role("heading", level=1, name="Idlewild")).to_be_focused()
    expect(page.get_by_role("img", name="The wind comes most often from 180° (S)")).to_be_visible()
    assert fits_the_screen()
    with page.expect_download() as saving:
        reach("button", "A year, hour by hour as CSV", "Enter")
    assert len(saving.value.path().read_text().splitlines()) == 1 + 8760

    page.go_back()
    reach("button", "Delete it", "Enter")
    expect(page.get_by_role("button", name="Keep it")).to_be_focused()
    assert fits_the_screen()
    reach("checkbox", "Delete these results too", "Space")
    reach("button", re.compile("^Delete$"), "Enter")
    expect(page.get_by_text("There are none yet.")).to_be_visible()
    assert stored(client) == []


@contextmanager
def stripping_proxy():
    """It passes on what lies under PREFIX, without that, to the address put in its `target`."""

    class Handler(BaseHTTPRequestHandler):
        def forward(self):
            if not self.path.startswith(PREFIX):
                return self.send_error(404)
            content = self.rfile.read(int(self.headers.get("content-length", 0)))
            address = server.target + "/" + self.path.removeprefix(PREFIX).lstrip("/")
            reply = client.request(
                self.command, address, content=content, headers=self.headers.items()
            )
            self.send_response(reply.status_code)
            for name, value in reply.headers.items():
                if name not in ("content-length", "content-encoding", "transfer-encoding"):
                    self.send_header(name, value)
            self.end_headers()
            return self.wfile.write(reply.content)

        do_GET = do_POST = do_PATCH = do_DELETE = forward  # noqa: N815

        def log_message(self, *_):
            pass

    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server,
        httpx.Client(trust_env=False, timeout=60) as client,
    ):
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.shutdown()


def test_behind_a_proxy_each_key_shows_its_own_workspace_and_no_address_holds_it(
    page, start_service
):
    def enter(key, cause):
        expect(page.get_by_role("dialog")).to_contain_text(cause)
        page.get_by_label("Key", exact=True).fill(key)
        page.keyboard.press("Enter")

    with stripping_proxy() as proxy:
        root, asked = f"http://127.0.0.1:{proxy.server_port}{PREFIX}", []
        service = start_service(public_url=root)
        proxy.target, keys = service.address, {}
        for workspace in ("other", "office"):
            service.client.headers.update(service.new_key(workspace))
            keys[workspace] = service.client.headers["authorization"].split()[1]
        dataset = upload(service.client, wind_csv(50), name="Private mast")
        fit(service.client, dataset_id=dataset["id"], methods=["justus"])
        page.on("request", lambda request: asked.append(request.url))

        page.goto(f"{root}?fbclid=x")
        expect(page.get_by_role("dialog")).to_be_visible()
        page.keyboard.press("Escape")
        expect(page.locator("#earlier-task")).to_contain_text("needs a key")
        choose_files(page, wind_csv(60))
        enter("wrong", "Whoever runs it")
        enter(keys["office"], "unknown or revoked")
        expect(page.get_by_role("combobox", name="Turbine")).to_contain_text("Vestas V47")
        expect(page.locator(".error:not(:empty)")).to_have_count(0)
        page.get_by_role("link", name="Private mast").click()
        plot = download(page, "Error in power density as PNG")
        assert plot.path().read_bytes().startswith(b"\x89PNG")
        assert page.url.startswith(f"{root}/?lang=en#analysis=")

        page.go_back()
        expect(page.locator("#earlier p")).not_to_be_empty()
        service.sql("UPDATE api_keys SET revoked_at = now() WHERE workspace = 'office'")
        # A call that is still under way may have opened the dialog over the button.
        page.locator("#example").dispatch_event("click")
        enter(keys["other"], "unknown or revoked")
        expect(page.get_by_text("There are none yet.")).to_be_visible()
        expect(page.locator("#stored option")).to_contain_text(["JFK"])
        expect(page.locator("#stored")).not_to_contain_text("mast")
        press(page, "Forget key")
        expect(page.get_by_role("dialog")).to_be_visible()
    assert all(url.startswith((root, "data:", "blob:")) for url in asked)
    assert not any(key in url for url in asked for key in keys.values())


def test_the_saved_report_needs_nothing_else_and_fits_the_paper(page, client, tmp_path):
    analysis = fit(client, dataset_id=upload(client, name=MARKUP)["id"])
    file, asked = tmp_path / "report.html", []
    file.write_bytes(client.get(f"/v1/analyses/{analysis['id']}/report").content)
    page.on("request", lambda request: asked.append(request.url))
    # A4 less its margins, at 96 pixels to the inch.
    page.set_viewport_size({"width": 673, "height": 1000})
    page.emulate_media(media="print")
    page.goto(file.as_uri())
    expect(page.locator(".answer")).to_have_css("border-left-width", "4px")
    assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
