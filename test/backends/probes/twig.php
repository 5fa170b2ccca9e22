<?php
// Prints what Twig makes of each kind of value.

require 'Twig/autoload.php';

$page = <<<'TWIG'
<x-probe id="true" flag="{{ yes }}"></x-probe>
<x-probe id="false" flag="{{ no }}"></x-probe>
<x-probe id="false as JSON" flag="{{ no|json_encode }}"></x-probe>
<x-probe id="nothing as a boolean" flag="{{ nothing }}"></x-probe>
<x-probe id="nothing as a JSON boolean" flag="{{ nothing|json_encode }}"></x-probe>
<x-probe id="nothing as a number" amount="{{ nothing }}"></x-probe>
<x-probe id="nothing as text" text="{{ nothing }}"></x-probe>
<x-probe id="small number" amount="{{ small }}"></x-probe>
<x-probe id="empty map" json="{{ map|json_encode }}"></x-probe>
<x-probe id="empty map, forced" json="{{ map|json_encode(constant('JSON_FORCE_OBJECT')) }}"></x-probe>
<x-probe id="empty map, cast" json="{{ object|json_encode }}"></x-probe>
<x-probe id="filtered list" json="{{ [1, 2]|filter(n => n > 1)|json_encode }}"></x-probe>
TWIG;

$values = ['yes' => true, 'no' => false, 'nothing' => null, 'small' => 0.00001, 'map' => [], 'object' => (object) []];
echo (new Twig\Environment(new Twig\Loader\ArrayLoader(['page' => $page])))->render('page', $values);
