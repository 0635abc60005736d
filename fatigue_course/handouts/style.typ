// The look of the handouts. markup.py and cells.py call the elements; the layouts come last.

#let course = "Metal fatigue"
#let accent = rgb("#005A8C")
#let grey = luma(90)

// Elements

#let rule = line(length: 100%, stroke: 0.5pt + grey)
#let after-cell = v(1.45em, weak: true)
#let lead-in(body) = block(sticky: true, width: 100%, body + parbreak())
#let caption(body) = block(above: 0.5em, width: 100%, align(center, text(0.82em, grey, body)))


// An equation in a line of text reports its whole height only where the leading is zero.
#let full-size(equation) = box({
  show math.equation: set par(leading: 0pt)
  math.equation(math.display(equation.body))
})
#let boxed(equation) = box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 3pt), full-size(equation))

#let note(body) = block(
  width: 100%, inset: (left: 10pt, y: 3pt), stroke: (left: 1.5pt + accent), body,
)

#let hint(title, body) = block(
  width: 100%, inset: (left: 10pt, y: 2pt), stroke: (left: 0.6pt + grey),
  text(0.92em)[#text(accent, emph(title)) #h(0.5em) #body],
)

// A line that is too long goes on in the next, further in. A short listing stays on one page.
#let listing(source, lang, ..look) = block(
  width: 100%, breakable: source.split("\n").len() > 10, ..look,
  {
    set par(justify: false, leading: 0.55em, spacing: 0.55em, hanging-indent: 3em)
    show raw: set text(7.6pt)
    show raw: it => for line in it.lines {
      let unbroken = line.text.contains(regex("\S{80}"))
      par(if line.text == "" { hide[.] } else if unbroken {
        show regex("."): box
        line.body
      } else { line.body })
    }
    raw(source, lang: lang, block: true)
  },
)
#let code(source, lang: none, sticky: false) = listing(
  source, lang, fill: luma(245), inset: (x: 6pt, y: 7pt), radius: 2pt, sticky: sticky,
)
#let output(source) = listing(
  source, none, inset: (left: 6pt, y: 2pt), stroke: (left: 0.6pt + grey), above: 0.8em,
)

// Anything too wide or too tall for the page is made smaller, never cut.
#let fitted(body, room) = {
  let size = measure(body)
  let factor = calc.min(room.width / calc.max(size.width, 1pt), 20cm / calc.max(size.height, 1pt))
  if factor >= 1 { body } else { scale(factor * 100%, reflow: true, box(width: size.width, body)) }
}

#let picture(file, width) = box(layout(room => fitted(
  image(file, width: if type(width) == ratio { width * room.width } else { width }), room,
)))

#let plot(image, words) = block(width: 100%, breakable: false, {
  align(center, image)
  if words != none { caption(words) }
})

// Columns share the width as in a browser: each gets what it cannot do without, then the rest.
#let data-table(heads, rows) = layout(room => {
  set text(0.9em, hyphenate: false)
  set par(justify: false, leading: 0.5em)
  context {
    let count = calc.max(..rows.map(row => row.map(cell => cell.colspan).sum(default: 1)))
    let (least, most) = ((0pt,) * count, (0pt,) * count)
    for (y, row) in rows.enumerate().filter(((_, row)) => row.len() == count) {
      let width(body) = measure(if y < heads { strong(body) } else { body }).width + 12.5pt
      for (x, cell) in row.enumerate() {
        least.at(x) = calc.max(least.at(x), ..cell.pieces.map(width))
        most.at(x) = calc.max(most.at(x), least.at(x), width(cell.body))
      }
    }
    least = least.zip(most).map(((a, b)) => if b < 0.6 * room.width / count { b } else { a })
    let spare = (room.width - least.sum()) / calc.max(most.sum() - least.sum(), 1pt)
    let widths = least.zip(most).map(((a, b)) => a + (b - a) * calc.clamp(spare, 0, 1))
    let cells(rows, style) = rows.map(row => {
      row.map(cell => table.cell(
        align: cell.align, colspan: cell.colspan, rowspan: cell.rowspan, style(cell.body),
      ))
      let spanned = rows.any(row => row.any(cell => cell.rowspan > 1))
      if not spanned { ([],) * (count - row.map(cell => cell.colspan).sum(default: 0)) }
    }).flatten()
    let shrink = calc.min(1, room.width / calc.max(widths.sum(), 1pt))
    set text(shrink * 1em)
    let body = table(
      columns: widths.map(width => if width == 0pt { auto } else { shrink * width }),
      stroke: none, inset: (x: shrink * 6pt, y: 3.8pt),
      table.hline(stroke: 0.8pt),
      ..if heads > 0 {
        (table.header(..cells(rows.slice(0, heads), strong)), table.hline(stroke: 0.4pt))
      },
      ..cells(rows.slice(heads), body => body),
      table.hline(stroke: 0.8pt),
    )
    let tall = measure(body, width: room.width).height > 9cm
    block(width: 100%, breakable: tall, align(center, body))
  }
})

// Room on a homework sheet: to work above an answer's line, to draw, and to write.
#let faint = 0.4pt + luma(200)
#let working(height) = block(width: 100%, height: height, breakable: false, sticky: true)
#let squared(height) = block(width: 100%, breakable: false, layout(room => align(center, grid(
  columns: (5mm,) * int(room.width / 5mm), rows: (5mm,) * int(height / 5mm), stroke: faint,
))))
#let ruled(lines) = block(width: 100%, breakable: false, grid(
  columns: 1fr, rows: (8mm,) * lines, stroke: (bottom: faint),
))

// Layouts

#let common(body) = {
  let narrow = (name: "Libertinus Serif", covers: regex("[·′_√]")) // ill-spaced in the next
  set text(font: (narrow, "New Computer Modern", "Libertinus Serif", "DejaVu Sans"))
  set text(lang: "en", region: "gb")
  set par(justify: true, leading: 0.62em, spacing: 1.1em)
  set list(indent: 0.6em, spacing: 0.75em)
  set enum(indent: 0.6em, spacing: 0.75em)
  show heading: set text(accent, hyphenate: false)
  show heading: set par(justify: false)
  show link: set text(accent)
  show raw: set text(font: ("DejaVu Sans Mono", "DejaVu Sans"))
  show regex("[\d.,]*\d (%|[MG]Pa|ksi|mm|kN|°C)\S*"): box
  show regex("\S{60,}"): it => it.text.clusters().map(box).join()
  show math.equation.where(block: true): it => layout(room => {
    block(width: 100%, align(center, fitted(it, room)))
  })
  body
}

#let chapter-title() = {
  let titles = query(heading.where(depth: 1)).filter(it => it.supplement != [Part])
  titles.filter(it => it.location().page() <= here().page()).at(-1, default: none)
}

#let pages(paper, numbering, body) = {
  set page(
    paper: paper, margin: (x: if paper == "a4" { 22mm } else { 25mm }, y: 24mm),
    header: context {
      let title = chapter-title()
      if title != none and title.location().page() < here().page() {
        show footnote: none
        text(9pt, grey)[#course #h(1fr) #title.body]
      }
    },
    numbering: numbering,
  )
  set text(10.5pt)
  show: common
  show heading.where(depth: 1): set text(21pt)
  show heading.where(depth: 1): it => block(
    width: 100%, below: 16pt, inset: (bottom: 10pt), stroke: (bottom: 0.8pt + accent),
    sticky: true, it.body,
  )
  show heading.where(depth: 2): set text(13.5pt)
  show heading.where(depth: 3): set text(11pt)
  show heading: set block(above: 18pt, below: 9pt)
  body
}

#let handout(paper: "a4", body) = pages(paper, "1", {
  context {
    let titles = query(heading)
    set document(title: if titles == () { course } else { titles.first().body }, date: none)
  }
  body
})

#let book(paper: "a4", body) = {
  set document(title: course, date: none)
  set heading(offset: 1)
  pages(paper, "1", body)
}

#let front-matter(edition) = {
  page(numbering: none, {
    v(30%)
    text(38pt, accent, strong(course))
    v(-18pt)
    line(length: 100%, stroke: 1pt + accent)
    text(15pt)[From the stress-strain curve to the life of a part]
    v(1fr)
    text(12pt, grey, edition)
  })
  text(21pt, accent)[*Contents*]
  show outline.entry: it => context {
    let title = link(it.element.location(), text(black, it.inner()))
    if it.level == 1 {
      block(above: 20pt, sticky: true, link(it.element.location(), text(13pt, strong(it.body()))))
    } else if it.level == 2 {
      block(above: 11pt, below: 5pt, sticky: true, strong(title))
    } else {
      block(spacing: 4.5pt, inset: (left: 2.2em), text(9.5pt, title))
    }
  }
  outline(title: none, depth: 3)
}

// A lesson starts a page. The first of a part carries the part's name above its own.
#let chapter(name, part) = {
  pagebreak(weak: true)
  [#metadata(name)#label(name)]
  if part != none {
    show heading: it => block(below: 14pt, text(12pt, grey, upper(it.body)))
    heading(offset: 0, supplement: [Part], part)
  }
}

// Homework. Each student starts on a new leaf, and has their name and own count on every page.
#let student = state("student", none)
#let sheet(name) = {
  pagebreak(weak: true, to: "odd")
  counter(page).update(1)
  student.update(name)
}
#let question(body) = block(sticky: true, width: 100%, above: 22pt, body)
#let sheets(paper: "a4", body) = handout(paper: paper, {
  set page(header: none, footer: context text(9pt, grey)[
    #student.get() #h(1fr) #counter(page).display()
  ])
  body
})

#let formula-sheet(paper: "a4", body) = {
  set document(title: course + ": formula sheet", date: none)
  set page(paper: paper, margin: (x: 13mm, top: 13mm, bottom: 15mm), columns: 2, numbering: "1")
  set columns(gutter: 7mm)
  set text(9.5pt)
  show: common
  set par(leading: 0.55em, spacing: 0.95em)
  show heading.where(depth: 1): it => place(top, scope: "parent", float: true, clearance: 12pt,
    text(17pt, it.body))
  show heading.where(depth: 2): it => block(
    width: 100%, above: 13pt, below: 6pt, inset: (bottom: 3pt), stroke: (bottom: 0.5pt + accent),
    sticky: true, text(11pt, it.body),
  )
  body
}
