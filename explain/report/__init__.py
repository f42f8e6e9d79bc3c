"""The proof as a document: one content, written as HTML, PDF or a workbook."""
