//! The results as one page that needs no script and no other file.

use super::{Results, Run, summary};

const STYLE: &str = "\
    :root { color-scheme: light dark }
    body { font: 15px/1.4 system-ui, sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em }
    table { border-collapse: collapse }
    th, td { padding: 0.2em 0.8em; border-bottom: 1px solid #8884; text-align: right; vertical-align: top }
    tr > :first-child, .text { text-align: left }
    .text { overflow-wrap: anywhere }
    svg { width: 100%; height: auto }
    svg text { font-size: 13px; fill: currentColor }
    line { stroke: #8886 }
    path { fill: #3274d9 }";

/// The plotting area, in the picture's units.
const PLOT: [usize; 2] = [880, 160];
const LISTED_HITCHES: usize = 20;

/// Labels and command lines come from other people.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn page(results: &Results) -> String {
    let title = escape(&summary::title(results));
    let row = |(index, cells): (usize, &Vec<String>)| {
        let tag = if index == 0 { "th" } else { "td" };
        format!(
            "<tr>{}</tr>\n",
            cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect::<String>()
        )
    };
    let table: String = summary::rows(&results.runs).iter().enumerate().map(row).collect();
    // One scale for all the runs, so that they can be compared by eye.
    let top_ms = round_up(results.runs.iter().map(|run| run.summary.worst_frame_ms).fold(0.0, f32::max));
    let section = |run: &Run| format!("<h2>Frame times, {}</h2>\n{}\n{}", run.name, plot(run, top_ms), hitches(run));
    let sections: String = results.runs.iter().map(section).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{title}</title>\n<style>{STYLE}</style>\n\
         <h1>{title}</h1>\n<table>\n{table}</table>\n{sections}</html>\n"
    )
}

/// The next 1, 2 or 5 times a power of ten, and at least 1.
fn round_up(value: f32) -> f32 {
    let magnitude = 10f32.powf(value.max(1.0).log10().floor());
    [1.0, 2.0, 5.0].map(|step| step * magnitude).into_iter().find(|&top| top >= value).unwrap_or(10.0 * magnitude)
}

/// Where frames outnumber columns, a column shows its worst frame, so that no hitch is averaged away.
fn plot(run: &Run, top_ms: f32) -> String {
    let (frames, [width, height]) = (&run.report.frame_ms, PLOT);
    let columns = frames.chunks(frames.len().div_ceil(width).max(1));
    let step = width as f32 / columns.len() as f32;
    let y = |ms: f32| height as f32 * (1.0 - ms / top_ms);
    let column = |(index, frames): (usize, &[f32])| {
        format!("V{:.1}H{:.1}", y(frames.iter().copied().fold(0.0, f32::max)), (index + 1) as f32 * step)
    };
    let outline: String = columns.enumerate().map(column).collect();
    let rule = |ms: f32| {
        let y = y(ms);
        format!(r#"<line x2="{width}" y1="{y}" y2="{y}"/><text x="-6" y="{y}" dy="4" text-anchor="end">{ms} ms</text>"#)
    };
    let rules = [0.0, top_ms / 2.0, top_ms].map(rule).concat();
    format!(
        r#"<svg viewBox="-70 -12 {} {}" role="img" aria-label="Frame times">{rules}<path d="M0 {height}{outline}V{height}Z"/>
<text y="{height}" dy="18">frame 1</text><text x="{width}" y="{height}" dy="18" text-anchor="end">{}</text></svg>"#,
        width + 80,
        height + 40,
        frames.len(),
    )
}

fn hitches(run: &Run) -> String {
    let mut hitches: Vec<_> = run.report.hitches.iter().collect();
    if hitches.is_empty() {
        return "<p>No frame waited for a pipeline.</p>\n".to_owned();
    }
    hitches.sort_by(|first, second| second.waited_ms.total_cmp(&first.waited_ms));
    let rows = hitches.iter().take(LISTED_HITCHES).map(|hitch| {
        let (program, state) = (escape(hitch.label.as_ref().unwrap_or(&hitch.program)), escape(&hitch.state));
        let (frame, ms) = (hitch.frame, hitch.waited_ms);
        format!(
            r#"<tr><td>{frame}</td><td>{ms:.1}</td><td class="text">{program}</td><td class="text">{state}</td></tr>"#
        )
    });
    let heading = r#"<tr><th>frame</th><th>ms</th><th class="text">program</th><th class="text">state</th></tr>"#;
    let rows = rows.collect::<Vec<_>>().join("\n");
    format!("<details><summary>The longest waits</summary><table>\n{heading}\n{rows}</table></details>\n")
}

#[cfg(test)]
mod tests {
    use glesvk_gles::program::stats::{Hitch, Report};

    use super::*;

    fn page_of(program: &str, report: Report) -> String {
        let run = Run { name: "cold", summary: summary::Summary::new(&report), report };
        page(&Results { program: program.to_owned(), runs: vec![run] })
    }

    #[test]
    fn what_the_program_supplies_stays_text() {
        let markup = || "</td><script>alert(1)</script>".to_owned();
        let hitch = Hitch { frame: 1, waited_ms: 1.0, program: markup(), label: Some(markup()), state: markup() };
        let page = page_of(&markup(), Report { device: markup(), hitches: vec![hitch], ..Report::default() });
        assert!(!page.contains("<script") && page.contains("&lt;/td&gt;&lt;script&gt;alert(1)"));
    }

    #[test]
    fn one_slow_frame_among_many_reaches_the_top_of_a_small_plot() {
        let mut frame_ms = vec![1.0; 100_000];
        frame_ms[54_321] = 50.0;
        let page = page_of("game", Report { frame_ms, ..Report::default() });
        assert!(page.matches("V0.0H").count() == 1 && page.len() < 20_000);
    }
}
