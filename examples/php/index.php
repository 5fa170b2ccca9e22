<?php
// The example page from PHP and Twig: `npm run example php`.

if (parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH) !== '/') {
    return false; // PHP's own server sends the static files.
}

// Twig comes from Composer, or else from the system's package.
require is_file(__DIR__ . '/vendor/autoload.php') ? __DIR__ . '/vendor/autoload.php' : 'Twig/autoload.php';

// A misspelt name would otherwise print as empty text, which a boolean attribute takes for true.
$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader(__DIR__), ['strict_variables' => true]);
$product = json_decode(file_get_contents(__DIR__ . '/../shared/product.json'), true, flags: JSON_THROW_ON_ERROR);

echo $twig->render('page.html.twig', $product);
