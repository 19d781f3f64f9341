"""Practice, in a stand-alone player and on its page of the app."""

import re

import pytest
from enumerator import graph_of
from player_page import button, example_story, open_player, shown_step
from playwright.sync_api import expect

from kpaths.algorithms.running import record
from kpaths.visual.fold import tell
from kpaths.visual.question import Form

pytestmark = pytest.mark.browser


def verdict(page):
    return page.locator(".quiz .verdict")


def type_answer(page, text):
    page.get_by_role("textbox", name="Your answer").fill(text)
    page.keyboard.press("Enter")


def open_at(page, folder, story, kind, nth=0):
    """Open the player in Practice just before a question."""
    question = [each for each in story.questions if each.kind == kind][nth]
    open_player(page, folder, story, step=question.step - 1, practice=True)
    expect(page.locator(".quiz .prompt")).to_have_text(question.prompt)
    return question


def click_in_picture(page, key):
    """Click a point at which the pointer really meets the node or arc."""
    x, y = page.locator(".kp").evaluate(
        """(root, key) => {
            const slot = root.player.story.slots.findIndex((each) => String(each) === String(key));
            const shapes = [...root.querySelectorAll(`:is(path, rect)[data-slot="${slot}"]`)];
            const points = shapes.flatMap((shape) => [0.5, 0.3, 0.7].map((along) => {
                const box = shape.getBoundingClientRect();
                if (shape.tagName === "rect") return [box.x + along * box.width, box.y + box.height / 2];
                const point = shape.getPointAtLength(along * shape.getTotalLength());
                const { x, y } = point.matrixTransform(shape.getScreenCTM());
                return [x, y];
            }));
            return points.find((point) => document.elementFromPoint(...point).dataset.slot == slot);
        }""",
        [key.view, key.item],
    )
    page.mouse.click(x, y)


@pytest.mark.parametrize(
    ("network", "algorithm"),
    [
        ("exercise", "dijkstra"),
        ("exercise", "dijkstra-loopless"),
        ("looping-candidate", "eppstein-loopless"),
        ("exercise", "yen"),
        ("exercise:directed=no", "kim"),
        ("dag", "azevedo"),
        ("disjoint-trap", "node-disjoint"),
    ],
)
def test_a_whole_run_is_answered_in_the_picture_and_scored(page, tmp_path, network, algorithm):
    story = example_story(network, algorithm)
    open_player(page, tmp_path, story)
    button(page, "Practice").click()
    for question in story.questions:
        if question is not story.questions[0]:
            button(page, "Next question").click()
        assert shown_step(page) == question.step - 1
        right = [option for option in question.options if option.right]
        if question.form is Form.NUMBER:
            type_answer(page, right[0].text)
        for option in {Form.NUMBER: [], Form.ONE: right[-1:], Form.ALL: right}[question.form]:
            if option.keys:
                click_in_picture(page, option.keys[0])
            else:
                button(page, option.text).click()
        if question.form is Form.ALL:
            button(page, "Check").click()
        expect(verdict(page)).to_contain_text("Right.")
    count = len(story.questions)
    expect(page.locator(".quiz .prompt")).to_contain_text(f"{count} of {count} right")
    expect(page.locator(".score li")).to_have_count(len({question.kind for question in story.questions}))


def test_nothing_gets_past_an_open_question(page, tmp_path):
    question = open_at(page, tmp_path, example_story(), "Next candidate")
    for key in ("d", "End", "ArrowRight", "PageDown", "Shift+ArrowRight", "Space"):
        page.keyboard.press(key)
    button(page, "return the ranked walks").click()
    assert shown_step(page) == question.step - 1
    expect(button(page, "Play")).to_be_disabled()
    button(page, "Practice").click()
    page.keyboard.press("End")
    assert shown_step(page) == len(example_story().steps) - 1


def test_a_wrong_answer_gets_its_reason_and_another_try_and_costs_the_point(page, tmp_path):
    story = example_story(k=2)
    open_at(page, tmp_path, story, "Next candidate")
    button(page, "⟨1,2,3,6⟩").click()
    expect(verdict(page)).to_have_text("Try again. ⟨1,2,3,6⟩ costs 4; P still holds one of cost 2.")
    button(page, "Details").click()
    page.locator("[data-view=candidates] tr", has_text="⟨1,4,6⟩").click()
    button(page, "Next question").click()
    button(page, "4").click()
    button(page, "Next question").click()
    button(page, "Show me").click()
    expect(page.locator(".score li")).to_have_text(
        ["Next candidate 0/1", "Deviation node 1/1", "Arc taken 0/1"]
    )


def test_the_score_outlasts_a_reload_until_it_is_started_again(page, tmp_path):
    story = example_story()
    first, second, third, *_ = story.questions
    count = page.locator(".quiz .count")
    open_player(page, tmp_path, story, practice=True)
    type_answer(page, first.options[0].text)
    button(page, "Next question").click()
    button(page, next(option.text for option in second.options if not option.right)).click()
    page.reload()
    button(page, next(option.text for option in second.options if option.right)).click()
    open_player(page, tmp_path, example_story(k=2), practice=True)
    expect(count).to_contain_text("Question 1 of")
    open_player(page, tmp_path, story, practice=True)
    expect(page.locator(".quiz .prompt")).to_have_text(third.prompt)
    expect(count).to_have_text(f"Question 3 of {len(story.questions)}, 1 right first time")
    button(page, "Start again").click()
    assert shown_step(page) == first.step - 1
    page.reload()
    expect(count).to_have_text(f"Question 1 of {len(story.questions)}")


def test_details_opens_only_while_a_question_needs_a_table(page, tmp_path):
    open_at(page, tmp_path, example_story("metro", "dijkstra"), "Next node")
    expect(page.locator("[data-view=frontier] tbody tr").last).to_be_in_viewport(ratio=1)
    assert page.locator(".columns").bounding_box()["height"] > 500
    button(page, "Show me").click()
    button(page, "Next question").click()
    expect(page.locator(".details")).to_be_hidden()


def test_the_keyboard_alone_answers_and_a_tie_is_accepted(page, tmp_path):
    open_player(page, tmp_path, example_story(), practice=True)
    page.keyboard.type("1")
    for key in ("Enter", "Enter", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(verdict(page)).to_contain_text(re.compile(r"Right\. Arc \(1,3\) ties.* The run takes \(1,2\)"))
    expect(button(page, "Next question")).to_be_focused()


@pytest.mark.parametrize("typed", ["−0.25", "-0,250", " -1/4 ", "-.25"])
def test_a_number_may_be_typed_in_any_usual_way(page, tmp_path, typed):
    open_at(page, tmp_path, tell(record(graph_of("s>a:0.25 a>t:-0.5"), "s", "t", 1, "mps")), "Label")
    type_answer(page, "a quarter")
    expect(verdict(page)).to_contain_text("Type a number")
    expect(page.get_by_role("textbox")).to_have_value("a quarter")
    type_answer(page, "0.25")
    expect(verdict(page)).to_contain_text("Try again.")
    type_answer(page, typed)
    expect(verdict(page)).to_contain_text("Right.")


def test_the_lanes_do_not_say_which_candidate_is_next(page, tmp_path):
    open_at(page, tmp_path, example_story(), "Next candidate")
    endings = page.locator(".tree").get_by_text("next", exact=True)
    expect(endings).to_have_count(0)
    button(page, "Practice").click()
    expect(endings).to_have_count(1)


def test_sorted_tables_are_scrambled_or_hidden(page, tmp_path):
    open_at(page, tmp_path, example_story("exercise:directed=no", "mps", 9), "Next candidate", 4)
    button(page, "Details").click()
    table = page.locator(".kp").evaluate(
        """(root) => { const view = root.player.stage.tables.find(({ table }) => table.id === "candidates");
            return view.rows.map((slot) => Number(view.row(slot).cells[1])); }"""
    )
    assert table != sorted(table)
    expect(page.locator("[data-view=candidates] h2")).to_have_text("P, unsorted")
    expect(page.locator("[data-view=star] tbody tr")).to_have_count(0)
    expect(page.locator(".tick:visible")).to_have_count(0)


def test_an_exercise_reaches_a_class_by_its_link_and_on_paper(app_url, new_page):
    def costs(page):
        return page.locator("[data-view=network] .world text").all_text_contents()

    teacher, student = new_page(), new_page()
    teacher.goto(f"{app_url}/practice?algorithm=kim")
    expect(teacher.get_by_text("undirected").first).to_be_visible()
    teacher.get_by_role("button", name="New exercise").click()
    expect(button(teacher, "Show me")).to_be_visible()
    with teacher.expect_download() as download:
        teacher.get_by_role("button", name="Answer key").click()
    assert "Which of Pa, Pb and Pc exist?" in download.value.path().read_text("utf-8")
    teacher.get_by_role("button", name="Link").click()
    student.goto(teacher.locator("code").inner_text())
    expect(button(student, "Show me")).to_be_visible()
    assert costs(student) == costs(teacher) != []


def test_none_answers_a_spur_search_that_finds_nothing(page, tmp_path):
    story = example_story("dag", "yen", 6)
    answers = [each.options[0].text for each in story.questions if each.kind == "Spur path"]
    open_at(page, tmp_path, story, "Spur path", answers.index("none"))
    type_answer(page, "None")
    expect(verdict(page)).to_contain_text("Right.")


def test_enter_returns_to_the_question_and_a_clicker_reveals_it(page, tmp_path):
    open_player(page, tmp_path, example_story(), step=20, practice=True)
    for key in ("ArrowLeft", "Enter", "f", "PageDown"):
        page.keyboard.press(key)
    expect(verdict(page)).to_contain_text("Arc (1,2) is one of several")
