//! The results as one page that needs no script and no other file.

use glesvk_programs::stats::{Hitch, Report};

use super::{Results, Run, plot, summary};

const STYLE: &str = include_str!("page.css");
const LEGEND: &str = r#"<p class="note"><span class="frames">■</span> the whole frame &emsp;
<span class="waits">■</span> its wait for pipelines<br>
A driver that compiles as it draws, as lavapipe does, has slow frames with no wait.</p>"#;

const LISTED_HITCHES: usize = 20;

/// Labels and command lines come from other people.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn page(results: &Results) -> String {
    let (program, device) = (escape(&results.program), escape(results.device()));
    let figures = figures(&results.runs);
    // One scale for all the runs, so that they can be compared by eye.
    let top_ms = plot::round_up(results.runs.iter().map(|run| run.summary.worst_frame_ms).fold(0.0, f32::max));
    let section = |Run { name, report, .. }: &Run| {
        format!("<h3>{name}</h3>\n{}\n{}\n", plot::one_run(report, top_ms), hitches(report))
    };
    let reports: Vec<_> = results.runs.iter().map(|run| &run.report).collect();
    let together = plot::together(&reports, top_ms);
    let key = |(index, run): (usize, &Run)| format!(r#"<span class="run{index}">■</span> {} &emsp;"#, run.name);
    let keys: String = results.runs.iter().enumerate().map(key).collect();
    let sections: String = results.runs.iter().map(section).collect();
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>glesvk bench: {program}</title>
<style>{STYLE}</style>
<h1>glesvk bench: {program}</h1>
<p class="note">on {device}</p>
<div class="wide"><table>{figures}</table></div>
<h2>Frame times</h2>
<p class="note">{keys}</p>
{together}
<h2>Each run</h2>
{LEGEND}
{sections}</html>
"#
    )
}

fn figures(runs: &[Run]) -> String {
    let mut html = String::new();
    for (index, row) in summary::rows(runs).iter().enumerate() {
        let tag = if index == 0 { "th" } else { "td" };
        let cells: String = row.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect();
        html += &format!("<tr>{cells}</tr>\n");
    }
    html
}

fn hitches(report: &Report) -> String {
    if report.hitches.is_empty() {
        return "<p>No frame waited for a pipeline.</p>".to_owned();
    }
    let mut longest: Vec<_> = report.hitches.iter().collect();
    longest.sort_by(|first, second| second.waited_ms.total_cmp(&first.waited_ms));
    longest.truncate(LISTED_HITCHES);
    let (listed, count) = (longest.len(), report.waits.count);
    let rows: String = longest.into_iter().map(hitch_row).collect();
    format!(
        r#"<details><summary>The longest waits: {listed} of {count}</summary><div class="wide"><table>
<tr><th>frame</th><th>ms</th><th class="program">program</th><th class="state">state</th></tr>
{rows}</table></div></details>"#
    )
}

fn hitch_row(Hitch { frame, waited_ms, program, label, state, .. }: &Hitch) -> String {
    let frame = if *frame == 0 { "loading".to_owned() } else { frame.to_string() };
    let (program, state) = (escape(label.as_ref().unwrap_or(program)), escape(state));
    format!(
        r#"<tr><td>{frame}</td><td>{waited_ms:.1}</td><td class="program">{program}</td><td class="state">{state}</td></tr>
"#
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page_of(program: &str, report: Report) -> String {
        let run = Run { name: "cold", summary: summary::Summary::new(&report, 0.0), report };
        page(&Results { program: program.to_owned(), runs: vec![run] })
    }

    #[test]
    fn what_the_program_supplies_stays_text() {
        let markup = || "</td><script>alert(1)</script>".to_owned();
        let hitch = Hitch { program: markup(), label: Some(markup()), state: markup(), ..Hitch::default() };
        let page = page_of(&markup(), Report { device: markup(), hitches: vec![hitch], ..Report::default() });
        assert!(!page.contains("<script") && page.contains("&lt;/td&gt;&lt;script&gt;alert(1)"));
    }
}
