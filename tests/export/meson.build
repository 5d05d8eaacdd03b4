pdf_text_dep = declare_dependency(link_with: static_library('test-pdf-text', 'pdf-text.c', dependencies: solver_dep))

test(
  'pdf',
  executable('test-pdf', 'test-pdf.c', dependencies: [draw_dep, example_dep, pdf_text_dep]),
  protocol: 'tap',
  suite: 'export',
  timeout: 300,
)
