export const sampleHtml = `<!doctype html>
<html>
<head>
  <meta charset="utf-8">
  <link rel="stylesheet" href="style.css">
</head>
<body>
  <div class="card">
    <img src="logo.svg" alt="" width="40" height="40">
    <h1>Your order is on its way</h1>
    <p>Two parcels left the warehouse today.</p>
    <a class="button" href="https://example.com/track">Track them</a>
  </div>
</body>
</html>
`;

export const sampleCss = `:root { --brand: #0f766e; }
body { margin: 0; padding: 40px 16px; background: #f3f6f5; }
.card {
  max-width: 340px; margin: auto; padding: 32px;
  border-radius: 12px; background: white;
  font-family: sans-serif; color: #334;
}
h1 { margin: 12px 0 0; font-size: 22px; color: var(--brand); }
.button {
  display: inline-block; padding: 10px 18px; border-radius: 6px;
  background: var(--brand); color: white; text-decoration: none;
}
@media (max-width: 400px) { .card { padding: 16px; } }
`;
