// Takes the place of Microsoft's office.js loader in the pane.
parent.preview.pane.attach(window);
